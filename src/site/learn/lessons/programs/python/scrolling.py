import curses
from contextlib import suppress
from itertools import count

SIGHTS = ["a whale", "fog", "an island", "gulls"]


def main(stdscr: curses.window) -> None:
    bottom = curses.LINES - 1
    stdscr.addstr(0, 0, "== Ship's log ==")
    stdscr.addstr(bottom, 0, "== Any key: sail on ==")

    stdscr.scrollok(True)
    stdscr.move(1, 0)
    stdscr.addstr("Left the harbour")

    for day in count(1):
        sight = SIGHTS[day % 4]
        with suppress(curses.error):
            stdscr.addstr(f"\nDay {day}: saw {sight}")
        stdscr.refresh()
        if day < 15:
            curses.napms(150)
        else:
            stdscr.getch()


curses.wrapper(main)
