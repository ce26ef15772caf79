"""A box in which text is edited with Emacs's keys, and a way to draw a frame around it."""

import curses
from collections.abc import Callable
from curses import ascii


def rectangle(win: curses.window, uly: int, ulx: int, lry: int, lrx: int) -> None:
    """Draw a frame in win, from the upper left corner (uly, ulx) to the lower right one (lry, lrx)."""
    for y in (uly, lry):
        win.hline(y, ulx + 1, curses.ACS_HLINE, lrx - ulx - 1)
    for x in (ulx, lrx):
        win.vline(uly + 1, x, curses.ACS_VLINE, lry - uly - 1)
    win.addch(uly, ulx, curses.ACS_ULCORNER)
    win.addch(uly, lrx, curses.ACS_URCORNER)
    win.addch(lry, lrx, curses.ACS_LRCORNER)
    win.addch(lry, ulx, curses.ACS_LLCORNER)


class Textbox:
    """Edits the text in a window.

    Ctrl-A, Ctrl-E   to the start or the end of the line
    Ctrl-B, Ctrl-F   left or right, and on to the neighbouring line (also the arrows)
    Ctrl-P, Ctrl-N   up or down (also the arrows)
    Ctrl-D, Ctrl-H   delete the character under the cursor, or the one before it (also Backspace)
    Ctrl-K           erase the rest of the line, or delete an empty line
    Ctrl-O           insert an empty line
    Ctrl-L           refresh
    Ctrl-J           to the next line, or finish if the window has only one
    Ctrl-G           finish

    While stripspaces is true, the blanks at the end of a line are no part of it.
    """

    def __init__(self, win: curses.window, insert_mode: bool = False) -> None:
        self.win = win
        self.insert_mode = insert_mode
        self.stripspaces: int = 1
        self.lastcmd: int | str | None = None
        self._update_max_yx()
        win.keypad(True)

    def edit(self, validate: Callable[[int], int | str | None] | None = None) -> str:
        """Read and carry out keys until one finishes, and return the text. validate may replace each key."""
        while True:
            key = self.win.getch()
            if validate:
                key = validate(key)
            if not key:
                continue
            if not self.do_command(key):
                return self.gather()
            self.win.refresh()

    def do_command(self, ch: int | str) -> int:
        """Carry out one key. Return 0 if it finishes the editing, and otherwise 1."""
        self._update_max_yx()
        self.lastcmd = ch
        if ch == ascii.BEL or (ch == ascii.NL and self.maxy == 0):
            return 0
        if ascii.isprint(ch):
            self._insert_printable_char(ch)
        else:
            self._control(ch, *self.win.getyx())
        return 1

    def gather(self) -> str:
        """Return the text. In a window of several lines, each ends with a newline."""
        self._update_max_yx()
        lines: list[str] = []
        for y in range(self.maxy + 1):
            last = self._end_of_line(y) if self.stripspaces else self.maxx
            if last > 0 or not self.stripspaces:
                lines.append("".join(self._character(y, x) for x in range(last + 1)))
        return "".join(line + "\n" if self.maxy > 0 else line for line in lines)

    # Subclasses call _update_max_yx, _end_of_line and _insert_printable_char, so those have CPython's names.

    def _update_max_yx(self) -> None:
        rows, cols = self.win.getmaxyx()
        self.maxy, self.maxx = rows - 1, cols - 1

    def _character(self, y: int, x: int) -> str:
        return chr(self.win.inch(y, x) & ascii.DEL)

    def _end_of_line(self, y: int) -> int:
        """The column after the line's text, or the last column if the text fills it."""
        filled = (x for x in range(self.maxx, -1, -1) if self._character(y, x) != " ")
        return min(next(filled, -1) + 1, self.maxx)

    def _insert_printable_char(self, ch: int | str) -> None:
        """Write a character. In insert mode the rest moves along, from line to line. The last cell takes nothing."""
        self._update_max_yx()
        after: tuple[int, int] | None = None
        while self.win.getyx() != (self.maxy, self.maxx):
            displaced = self.win.inch()
            self.win.addch(ch)
            after = after or self.win.getyx()
            if not (self.insert_mode and ascii.isprint(displaced)):
                break
            ch = displaced
        if after:
            self.win.move(*after)

    def _move_to_line(self, y: int, x: int) -> None:
        if not 0 <= y <= self.maxy:
            return
        self.win.move(y, x)
        # Up to the end of the text, the cursor stays where the search for that end left it, as it does in CPython.
        end = self._end_of_line(y)
        if x > end:
            self.win.move(y, end)

    def _move_to_end(self, y: int) -> None:
        self.win.move(y, self._end_of_line(y) if self.stripspaces else self.maxx)

    def _move_left(self, y: int, x: int) -> None:
        if x > 0:
            self.win.move(y, x - 1)
        elif y > 0:
            self._move_to_end(y - 1)

    def _kill(self, y: int, x: int) -> None:
        empty = x == 0 and self._end_of_line(y) == 0
        self.win.move(y, x)
        if empty:
            self.win.deleteln()
        else:
            self.win.clrtoeol()

    def _control(self, key: int | str, y: int, x: int) -> None:
        match key:
            case ascii.SOH:
                self.win.move(y, 0)
            case ascii.ENQ:
                self._move_to_end(y)
            case ascii.STX | curses.KEY_LEFT:
                self._move_left(y, x)
            case ascii.ACK | curses.KEY_RIGHT if x < self.maxx:
                self.win.move(y, x + 1)
            case ascii.ACK | curses.KEY_RIGHT | ascii.NL if y < self.maxy:
                self.win.move(y + 1, 0)
            case ascii.DLE | curses.KEY_UP:
                self._move_to_line(y - 1, x)
            case ascii.SO | curses.KEY_DOWN:
                self._move_to_line(y + 1, x)
            case ascii.BS | ascii.DEL | curses.KEY_BACKSPACE:
                self._move_left(y, x)
                self.win.delch()
            case ascii.EOT:
                self.win.delch()
            case ascii.VT:
                self._kill(y, x)
            case ascii.SI:
                self.win.insertln()
            case ascii.FF:
                self.win.refresh()
            case _:
                pass
