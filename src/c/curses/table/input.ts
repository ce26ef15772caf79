// Keys, lines, the mouse and the input modes.

export const INPUT = `
int read_key(WINDOW *win) [import]
int read_line(WINDOW *win, char *text, int n) [import]
int wgetch(WINDOW *win) [stdscr mv c]
int wgetnstr(WINDOW *win, char *text, int n) [stdscr mv c]
int wgetstr(WINDOW *win, char *text) [stdscr mv] = wgetnstr(win, text, -1)
int vw_scanw(WINDOW *win, const char *format, va_list list) [c]
int vwscanw(WINDOW *win, const char *format, va_list list) = vw_scanw(win, format, list)
int wscanw(WINDOW *win, const char *format, ...) [stdscr mv] = vw_scanw(win, format, list)
int ungetch(int key)
int flushinp(void)

int cbreak(void)
int nocbreak(void)
int raw(void)
int noraw(void)
int halfdelay(int tenths)
int echo(void)
int noecho(void)
int nl(void)
int nonl(void)
int meta(WINDOW *win, bool on)
int intrflush(WINDOW *win, bool on)
void qiflush(void)
void noqiflush(void)
int typeahead(int file)
char erasechar(void)
char killchar(void)

int keypad(WINDOW *win, bool on)
int nodelay(WINDOW *win, bool on)
int notimeout(WINDOW *win, bool on)
void wtimeout(WINDOW *win, int milliseconds) [stdscr]
bool is_keypad(const WINDOW *win)
bool is_nodelay(const WINDOW *win)
bool is_notimeout(const WINDOW *win)
int wgetdelay(const WINDOW *win)
int set_escape_delay(int milliseconds) [import]
int set_escdelay(int milliseconds) = milliseconds < 0 ? ERR : (ESCDELAY = milliseconds, OK)
int get_escdelay(void) = ESCDELAY

const char *keyname(int key)
int has_key(int key)
int define_key(const char *sequence, int key)
int key_defined(const char *sequence)
char *keybound(int key, int index)
int keyok(int key, bool on)

mmask_t mousemask(mmask_t mask, mmask_t *previous)
bool has_mouse(void)
int getmouse(MEVENT *event)
int ungetmouse(MEVENT *event)
int mouseinterval(int milliseconds)
bool wenclose(const WINDOW *win, int y, int x)
bool wmouse_trafo(const WINDOW *win, int *y, int *x, bool to_screen) [stdscr]
`;
