import curses
from itertools import count

NEWS = [
    "Lighthouse keeper wins at chess",
    "Ferry delayed by curious dolphins",
    "Record turnip baffles the judges",
    "Brass band marches into the sea",
    "Missing cat was mayor all along",
    "Snow expected, mostly in winter",
    "Village quiz ends in a 0-0 draw",
]


def main(stdscr: curses.window) -> None:
    stdscr.hline(6, 0, curses.ACS_HLINE, curses.COLS)
    stdscr.refresh()

    upper = curses.newwin(6, curses.COLS, 0, 0)
    lower = curses.newwin(5, curses.COLS, 7, 0)
    upper.scrollok(True)
    lower.scrollok(True)
    upper.idlok(True)

    for n in count():
        upper.addstr("\n" + NEWS[n % 7])
        lower.addstr("\n" + NEWS[n * 3 % 7])
        upper.noutrefresh()
        lower.noutrefresh()
        curses.doupdate()
        if n < 14:
            curses.napms(200)
        else:
            stdscr.getch()


curses.wrapper(main)
