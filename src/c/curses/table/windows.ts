// Making, measuring, setting up and refreshing windows and pads.

export const WINDOWS = `
WINDOW *newwin(int lines, int cols, int y, int x)
WINDOW *subwin(WINDOW *parent, int lines, int cols, int y, int x)
WINDOW *derwin(WINDOW *parent, int lines, int cols, int y, int x)
WINDOW *dupwin(WINDOW *win)
WINDOW *newpad(int lines, int cols)
WINDOW *subpad(WINDOW *parent, int lines, int cols, int y, int x)
int delwin(WINDOW *win)
int mvwin(WINDOW *win, int y, int x)
int mvderwin(WINDOW *win, int y, int x)
int wresize(WINDOW *win, int lines, int cols)
int use_window(WINDOW *win, NCURSES_WINDOW_CB call, void *data) = call(win, data)

int wmove(WINDOW *win, int y, int x) [stdscr]
int getcury(const WINDOW *win) [macro]
int getcurx(const WINDOW *win) [macro]
int getbegy(const WINDOW *win) [macro]
int getbegx(const WINDOW *win) [macro]
int getmaxy(const WINDOW *win) [macro]
int getmaxx(const WINDOW *win) [macro]
int getpary(const WINDOW *win) [macro]
int getparx(const WINDOW *win) [macro]

int clearok(WINDOW *win, bool on)
int idlok(WINDOW *win, bool on)
void idcok(WINDOW *win, bool on)
void immedok(WINDOW *win, bool on)
int leaveok(WINDOW *win, bool on)
int scrollok(WINDOW *win, bool on)
int syncok(WINDOW *win, bool on)
int wsetscrreg(WINDOW *win, int top, int bottom) [stdscr]

bool is_cleared(const WINDOW *win)
bool is_idlok(const WINDOW *win)
bool is_idcok(const WINDOW *win)
bool is_immedok(const WINDOW *win)
bool is_leaveok(const WINDOW *win)
bool is_scrollok(const WINDOW *win)
bool is_syncok(const WINDOW *win)
bool is_pad(const WINDOW *win)
bool is_subwin(const WINDOW *win)
WINDOW *wgetparent(const WINDOW *win)
int wgetscrreg(const WINDOW *win, int *top, int *bottom)

int wnoutrefresh(WINDOW *win)
int wrefresh(WINDOW *win) [stdscr turn]
int doupdate(void) [turn]
int pnoutrefresh(WINDOW *pad, int y, int x, int top, int left, int bottom, int right)
int prefresh(WINDOW *pad, int y, int x, int top, int left, int bottom, int right) [turn]
int wredrawln(WINDOW *win, int start, int count)
int redrawwin(WINDOW *win) = wredrawln(win, 0, getmaxy(win))

int wtouchln(WINDOW *win, int start, int count, int changed)
int touchline(WINDOW *win, int start, int count) = wtouchln(win, start, count, TRUE)
int touchwin(WINDOW *win) = wtouchln(win, 0, getmaxy(win), TRUE)
int untouchwin(WINDOW *win) = wtouchln(win, 0, getmaxy(win), FALSE)
bool is_linetouched(WINDOW *win, int line)
bool is_wintouched(WINDOW *win)
void wsyncup(WINDOW *win)
void wsyncdown(WINDOW *win)
void wcursyncup(WINDOW *win)

int overlay(const WINDOW *source, WINDOW *target)
int overwrite(const WINDOW *source, WINDOW *target)
int copywin(const WINDOW *source, WINDOW *target, int y, int x, int top, int left, int bottom, int right, int overlay)
`;
