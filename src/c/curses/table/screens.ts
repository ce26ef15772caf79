// Screens, colours, soft labels, dumps, and what the terminal can do.

export const SCREENS = `
void share_variables(WINDOW **stdscr, WINDOW **curscr, WINDOW **newscr, SCREEN **screen, TERMINAL **terminal, \
  int *lines, int *cols, int *colors, int *pairs, char *names) [import]
void wish_for_size(int lines, int cols) [import]
void open_terminal(const char *type) [import]
SCREEN *open_screen(const char *type, int file) [import]
void use_plain_symbols(void) [import]
int reserve_line(int side, WINDOW **result) [import]

WINDOW *initscr(void) [c]
SCREEN *newterm(const char *type, FILE *out, FILE *in) [c]
int ripoffline(int side, __curses_line_init init) [c]
int endwin(void)
bool isendwin(void)
SCREEN *set_term(SCREEN *screen)
void delscreen(SCREEN *screen)
void filter(void)
void nofilter(void)
void use_env(bool on)
void use_tioctl(bool on)
int use_extended_names(bool on)
int use_legacy_coding(int level)
int use_screen(SCREEN *screen, NCURSES_SCREEN_CB call, void *data) [c]
const char *curses_version(void)
void exit_curses(int code) = exit(code)

int def_prog_mode(void)
int def_shell_mode(void)
int reset_prog_mode(void)
int reset_shell_mode(void)
int savetty(void)
int resetty(void)

int resizeterm(int lines, int cols)
int resize_term(int lines, int cols)
bool is_term_resized(int lines, int cols)
int curs_set(int visibility)
int mvcur(int from_y, int from_x, int y, int x) = (fflush(stdout), js_move_cursor(from_y, from_x, y, x))
int move_cursor(int from_y, int from_x, int y, int x) [import]
int beep(void)
int flash(void)
int napms(int milliseconds) = __webcurses_sleep(milliseconds < 0 ? 0 : milliseconds)
int delay_output(int milliseconds) = (fflush(stdout), napms(milliseconds))

int COLOR_PAIR(int pair) = COLOR_PAIR(pair)
int PAIR_NUMBER(int attrs) = PAIR_NUMBER(attrs)
bool has_colors(void)
bool can_change_color(void)
int start_color(void)
int assume_default_colors(int foreground, int background)
int use_default_colors(void) = assume_default_colors(-1, -1)
int init_extended_pair(int pair, int foreground, int background)
int init_pair(short pair, short foreground, short background) = init_extended_pair(pair, foreground, background)
int init_extended_color(int color, int red, int green, int blue)
int init_color(short color, short red, short green, short blue) = init_extended_color(color, red, green, blue)
int extended_pair_content(int pair, int *foreground, int *background)
int pair_content(short pair, short *foreground, short *background) [c]
int extended_color_content(int color, int *red, int *green, int *blue)
int color_content(short color, short *red, short *green, short *blue) [c]
int alloc_pair(int foreground, int background)
int find_pair(int foreground, int background)
int free_pair(int pair)
void reset_color_pairs(void)

int slk_init(int format)
int slk_set(int number, const char *text, int justify)
char *slk_label(int number)
int slk_refresh(void)
int slk_noutrefresh(void)
int slk_clear(void)
int slk_restore(void)
int slk_touch(void)
attr_t slk_attr(void)
int slk_attron(chtype attrs)
int slk_attroff(chtype attrs)
int slk_attrset(chtype attrs)
int slk_attr_on(attr_t attrs, void *opts) = slk_attron(attrs)
int slk_attr_off(attr_t attrs, void *opts) = slk_attroff(attrs)
int slk_attr_set(attr_t attrs, short pair, void *opts)
int extended_slk_color(int pair)
int slk_color(short pair) = extended_slk_color(pair)

char *dump_window(WINDOW *win) [import]
WINDOW *load_window(const char *dump) [import]
int restore_screen(const char *dump) [import]
int assume_screen(const char *dump) [import]
int putwin(WINDOW *win, FILE *file) [c]
WINDOW *getwin(FILE *file) [c]
int scr_dump(const char *path) [c]
int scr_restore(const char *path) [c]
int scr_init(const char *path) [c]
int scr_set(const char *path) = scr_init(path) == ERR ? ERR : scr_restore(path)

char *termname(void)
char *longname(void)
chtype termattrs(void)
bool has_ic(void)
bool has_il(void)
int baudrate(void)
char *attribute_sequence(attr_t attrs, int pair) [import]
int vidputs(chtype attrs, NCURSES_OUTC put) = tputs(js_attribute_sequence(attrs, PAIR_NUMBER(attrs)), 1, put)
int vidattr(chtype attrs) = vidputs(attrs, putchar)
int mcprint(char *data, int length) [c]
`;
