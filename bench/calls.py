"""Prints the microseconds that some calls take, on standard error: each its name and its best of many short rounds.

The cost of the loop around the calls is taken off.
"""

import curses
import operator
import sys
import time
from collections.abc import Callable

ROUNDS = 1000
CELLS = [(y, x) for y in range(20) for x in range(60)]

screen = curses.initscr()
screen.nodelay(True)


def nothing(screen: curses.window) -> None:
    for _y, _x in CELLS:
        pass


def addstr(screen: curses.window) -> None:
    for y, x in CELLS:
        screen.addstr(y, x, "twelve bytes", curses.A_BOLD)


def addch(screen: curses.window) -> None:
    for y, x in CELLS:
        screen.addch(y, x, "x")


def getch(screen: curses.window) -> None:
    for _y, _x in CELLS:
        screen.getch()


def best(calls: Callable[[curses.window], None], enter: Callable[..., None]) -> float:
    times = []
    for _ in range(ROUNDS):
        start = time.perf_counter()
        enter(calls, screen)
        times.append(time.perf_counter() - start)
    return min(times) * 1e6 / len(CELLS)


# Python stays in the frame of WebAssembly that it started in, which may be unoptimised, until a call passes through C.
ENTRIES = {"first": lambda calls, screen: calls(screen), "optimised": operator.call}

for frame, enter in ENTRIES.items():
    loop = best(nothing, enter)
    for calls in (addstr, addch, getch):
        print(f"{calls.__name__}:{frame}", best(calls, enter) - loop, file=sys.stderr)
