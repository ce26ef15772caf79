"""Prints the microseconds that some calls take, on standard error: each its name and its best of many short rounds."""

import curses
import sys
import time

ROUNDS = 200
CELLS = [(y, x) for y in range(20) for x in range(60)]


def addstr(screen: curses.window) -> None:
    for y, x in CELLS:
        screen.addstr(y, x, "twelve bytes", curses.A_BOLD)


def addch(screen: curses.window) -> None:
    for y, x in CELLS:
        screen.addch(y, x, "x")


def getch(screen: curses.window) -> None:
    for _ in CELLS:
        screen.getch()


def main(screen: curses.window) -> None:
    screen.nodelay(True)
    for calls in (addstr, addch, getch):
        times = []
        for _ in range(ROUNDS):
            start = time.perf_counter()
            calls(screen)
            times.append(time.perf_counter() - start)
        print(calls.__name__, min(times) * 1e6 / len(CELLS), file=sys.stderr)


main(curses.initscr())
