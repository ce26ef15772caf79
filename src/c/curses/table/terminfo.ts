// The terminfo and termcap levels.

/** Declared by both curses.h and term.h. */
export const CAPABILITIES = `
int tigetflag(const char *name)
int tigetnum(const char *name)
char *tigetstr(const char *name)
char *expand(const char *text, const void *parameters) [import]
char *tparm(const char *text, ...) = js_expand(text, list)
char *tiparm(const char *text, ...) = js_expand(text, list)
int putp(const char *text) = tputs(text, 1, putchar)
`;

/** Declared by term.h. */
export const TERMINALS = `
int set_up_terminal(const char *type, bool required) [import]
int setupterm(const char *type, int file, int *found) [c]
int restartterm(const char *type, int file, int *found) = setupterm(type, file, found)
TERMINAL *set_curterm(TERMINAL *terminal)
int del_curterm(TERMINAL *terminal)
void exit_terminfo(int code) = exit(code)
`;

/** Declared by both term.h and termcap.h. */
export const TERMCAP = `
int tgetent(char *buffer, const char *type) [c]
int tgetflag(const char *code)
int tgetnum(const char *code)
char *termcap_string(const char *code) [import]
char *tgetstr(const char *code, char **area) [c]
char *tgoto(const char *text, int col, int row) = tiparm(text, row, col)
int tputs(const char *text, int lines, NCURSES_OUTC put) [c]
`;
