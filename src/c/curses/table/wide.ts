// The functions for wide and complex characters, which a program has to ask for.

export const WIDE = `
int setcchar(cchar_t *cell, const wchar_t *text, attr_t attrs, short pair, const void *opts) [c]
int getcchar(const cchar_t *cell, wchar_t *text, attr_t *attrs, short *pair, void *opts) [c]
wchar_t *wunctrl(cchar_t *cell) [c]
const char *key_name(wchar_t character)

int wadd_wch(WINDOW *win, const cchar_t *cell) [stdscr mv settings]
int wecho_wchar(WINDOW *win, const cchar_t *cell) [stdscr settings turn]
int pecho_wchar(WINDOW *pad, const cchar_t *cell) = wecho_wchar(pad, cell)
int waddnwstr(WINDOW *win, const wchar_t *text, int n) [stdscr mv settings]
int waddwstr(WINDOW *win, const wchar_t *text) [stdscr mv] = waddnwstr(win, text, -1)
int wadd_wchnstr(WINDOW *win, const cchar_t *cells, int n) [stdscr mv]
int wadd_wchstr(WINDOW *win, const cchar_t *cells) [stdscr mv] = wadd_wchnstr(win, cells, -1)
int wins_wch(WINDOW *win, const cchar_t *cell) [stdscr mv settings]
int wins_nwstr(WINDOW *win, const wchar_t *text, int n) [stdscr mv settings]
int wins_wstr(WINDOW *win, const wchar_t *text) [stdscr mv] = wins_nwstr(win, text, -1)

int win_wch(WINDOW *win, cchar_t *cell) [stdscr mv]
int win_wchnstr(WINDOW *win, cchar_t *cells, int n) [stdscr mv]
int win_wchstr(WINDOW *win, cchar_t *cells) [stdscr mv] = win_wchnstr(win, cells, -1)
int winnwstr(WINDOW *win, wchar_t *text, int n) [stdscr mv]
int winwstr(WINDOW *win, wchar_t *text) [stdscr mv] = winnwstr(win, text, -1) == ERR ? ERR : OK

int wborder_set(WINDOW *win, const cchar_t *left, const cchar_t *right, const cchar_t *top, const cchar_t *bottom, \
  const cchar_t *top_left, const cchar_t *top_right, const cchar_t *bottom_left, const cchar_t *bottom_right) [stdscr]
int box_set(WINDOW *win, const cchar_t *side, const cchar_t *edge) \
  = wborder_set(win, side, side, edge, edge, NULL, NULL, NULL, NULL)
int whline_set(WINDOW *win, const cchar_t *cell, int n) [stdscr mv]
int wvline_set(WINDOW *win, const cchar_t *cell, int n) [stdscr mv]
int wbkgrnd(WINDOW *win, const cchar_t *cell) [stdscr]
void wbkgrndset(WINDOW *win, const cchar_t *cell) [stdscr]
int wgetbkgrnd(WINDOW *win, cchar_t *cell) [stdscr]

int read_character(WINDOW *win, wint_t *character) [import]
int read_wide_line(WINDOW *win, wint_t *text, int n) [import]
int wget_wch(WINDOW *win, wint_t *character) [stdscr mv c]
int wgetn_wstr(WINDOW *win, wint_t *text, int n) [stdscr mv c]
int wget_wstr(WINDOW *win, wint_t *text) [stdscr mv] = wgetn_wstr(win, text, -1)
int unget_wch(wchar_t character)
int erasewchar(wchar_t *character)
int killwchar(wchar_t *character)

int slk_wset(int number, const wchar_t *text, int justify)
attr_t term_attrs(void)
int vid_puts(attr_t attrs, short pair, void *opts, NCURSES_OUTC put) \
  = tputs(js_attribute_sequence(attrs, real_pair(pair, opts)), 1, put)
int vid_attr(attr_t attrs, short pair, void *opts) = vid_puts(attrs, pair, opts, putchar)
`;
