import curses
from contextlib import suppress
from itertools import count


def main(stdscr: curses.window) -> None:
    # Not every terminal can hide its cursor.
    with suppress(curses.error):
        curses.curs_set(0)
    stdscr.addstr(1, 3, "Press any key to feed the sheep.")
    stdscr.refresh()

    # Height, width, then the top left corner.
    barn = curses.newwin(5, 22, 3, 3)
    field = curses.newwin(5, 22, 3, 28)
    barn.box()
    field.box()

    for fed in count():
        barn.addstr(2, 3, f"Bales left: {50 - fed} ")
        field.addstr(2, 3, f"Happy sheep: {fed}")
        barn.refresh()
        field.refresh()
        stdscr.getch()


curses.wrapper(main)
