import curses
from contextlib import suppress
from itertools import count
from random import randint


class Fish:
    def __init__(self) -> None:
        self.y = randint(2, curses.LINES - 3)
        self.x = float(randint(2, curses.COLS - 8))
        self.speed = randint(1, 3) / 3


def pair(number: int, colour: int) -> int:
    if not curses.has_colors():
        return curses.A_NORMAL
    curses.use_default_colors()
    curses.init_pair(number, colour, -1)
    return curses.color_pair(number)


def main(stdscr: curses.window) -> None:
    # Not every terminal can hide its cursor.
    with suppress(curses.error):
        curses.curs_set(0)
    stdscr.timeout(120)
    cyan = pair(1, curses.COLOR_CYAN)
    yellow = pair(2, curses.COLOR_YELLOW)

    school = [Fish() for _ in range(6)]
    depth = curses.LINES - 2
    for tick in count():
        stdscr.erase()
        stdscr.box()
        stdscr.addstr(0, 2, " Aquarium: f adds a fish, q quits ")
        stdscr.addch(depth - tick % depth, 12, "o", cyan)

        for fish in school:
            fish.x += fish.speed
            if not 2 <= fish.x <= curses.COLS - 7:
                fish.speed *= -1
            body = "><))>" if fish.speed > 0 else "<((><"
            stdscr.addstr(fish.y, int(fish.x), body, yellow)

        key = stdscr.getch()
        if key == ord("f"):
            school.append(Fish())
        if key == ord("q"):
            return


curses.wrapper(main)
