"""Draw text anywhere on a terminal, and read its keys and mouse.

    import curses

    def main(stdscr):
        stdscr.addstr(1, 2, "Hello", curses.A_BOLD)
        stdscr.getch()

    curses.wrapper(main)

LINES, COLS and the ACS_ characters exist after initscr(), and COLORS and COLOR_PAIRS after start_color().
"""

import _curses
from _curses import *
from _operator import call as _call
from _collections_abc import Callable as _Callable


def wrapper[Result](func: _Callable[..., Result], /, *args: object, **kwds: object) -> Result:
    """Call func(stdscr, *args, **kwds) with curses running, and restore the terminal however it ends.

    Keys are read as they are typed and are not echoed, function keys are decoded, and colours are on if there are any.
    """
    stdscr = _curses.initscr()
    try:
        _curses.noecho()
        _curses.cbreak()
        stdscr.keypad(True)
        if _curses.has_colors():
            _curses.start_color()
        # A call through C enters the interpreter's loop anew. By now that may have been optimised, which a browser
        # does not do to a function that is already running.
        return _call(func, stdscr, *args, **kwds)
    finally:
        stdscr.keypad(False)
        _curses.echo()
        _curses.nocbreak()
        _curses.endwin()
