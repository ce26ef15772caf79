// Writing, reading, styling and erasing the cells of a window, as bytes and as `chtype`.

export const TEXT = `
int waddch(WINDOW *win, chtype ch) [stdscr mv settings]
int wechochar(WINDOW *win, chtype ch) [stdscr settings turn]
int pechochar(WINDOW *pad, chtype ch) = wechochar(pad, ch)
int waddnstr(WINDOW *win, const char *text, int n) [stdscr mv settings]
int waddstr(WINDOW *win, const char *text) [stdscr mv] = waddnstr(win, text, -1)
int waddchnstr(WINDOW *win, const chtype *cells, int n) [stdscr mv]
int waddchstr(WINDOW *win, const chtype *cells) [stdscr mv] = waddchnstr(win, cells, -1)
int vw_printw(WINDOW *win, const char *format, va_list list) [c]
int vwprintw(WINDOW *win, const char *format, va_list list) = vw_printw(win, format, list)
int wprintw(WINDOW *win, const char *format, ...) [stdscr mv] = vw_printw(win, format, list)

int winsch(WINDOW *win, chtype ch) [stdscr mv settings]
int winsnstr(WINDOW *win, const char *text, int n) [stdscr mv settings]
int winsstr(WINDOW *win, const char *text) [stdscr mv] = winsnstr(win, text, -1)
int wdelch(WINDOW *win) [stdscr mv]
int set_tabsize(int size) = js_set_tab_size(size) == ERR ? ERR : (TABSIZE = size, OK)
int set_tab_size(int size) [import]

chtype winch(WINDOW *win) [stdscr mv]
int winnstr(WINDOW *win, char *text, int n) [stdscr mv]
int winstr(WINDOW *win, char *text) [stdscr mv] = winnstr(win, text, -1)
int winchnstr(WINDOW *win, chtype *cells, int n) [stdscr mv]
int winchstr(WINDOW *win, chtype *cells) [stdscr mv] = winchnstr(win, cells, -1)
const char *unctrl(chtype ch)

int werase(WINDOW *win) [stdscr]
int wclear(WINDOW *win) [stdscr]
int wclrtoeol(WINDOW *win) [stdscr]
int wclrtobot(WINDOW *win) [stdscr]
int wscrl(WINDOW *win, int n) [stdscr]
int scroll(WINDOW *win) = wscrl(win, 1)
int winsdelln(WINDOW *win, int n) [stdscr]
int winsertln(WINDOW *win) [stdscr] = winsdelln(win, 1)
int wdeleteln(WINDOW *win) [stdscr] = winsdelln(win, -1)

int wborder(WINDOW *win, chtype left, chtype right, chtype top, chtype bottom, \
  chtype top_left, chtype top_right, chtype bottom_left, chtype bottom_right) [stdscr]
int box(WINDOW *win, chtype side, chtype edge) = wborder(win, side, side, edge, edge, 0, 0, 0, 0)
int whline(WINDOW *win, chtype ch, int n) [stdscr mv]
int wvline(WINDOW *win, chtype ch, int n) [stdscr mv]

int wattr_on(WINDOW *win, attr_t attrs, void *opts) [stdscr]
int wattr_off(WINDOW *win, attr_t attrs, void *opts) [stdscr]
int wattr_set(WINDOW *win, attr_t attrs, short pair, void *opts) [stdscr]
int wattr_get(WINDOW *win, attr_t *attrs, short *pair, void *opts) [stdscr c]
int window_style(WINDOW *win, attr_t *attrs, int *pair) [import]
int wattron(WINDOW *win, int attrs) [stdscr] = wattr_on(win, attrs, NULL)
int wattroff(WINDOW *win, int attrs) [stdscr] = wattr_off(win, attrs, NULL)
int wattrset(WINDOW *win, int attrs) [stdscr] = wattr_set(win, attrs, PAIR_NUMBER(attrs), NULL)
int wstandout(WINDOW *win) [stdscr] = wattrset(win, A_STANDOUT)
int wstandend(WINDOW *win) [stdscr] = wattrset(win, A_NORMAL)
int wcolor_set(WINDOW *win, short pair, void *opts) [stdscr]
int getattrs(const WINDOW *win) [macro]
int wchgat(WINDOW *win, int n, attr_t attrs, short pair, const void *opts) [stdscr mv]

int wbkgd(WINDOW *win, chtype ch) [stdscr]
void wbkgdset(WINDOW *win, chtype ch) [stdscr]
chtype getbkgd(WINDOW *win) [macro]
`;
