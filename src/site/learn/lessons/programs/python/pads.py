import curses
from contextlib import suppress


def main(stdscr: curses.window) -> None:
    # Not every terminal can hide its cursor.
    with suppress(curses.error):
        curses.curs_set(0)
    stdscr.addstr(0, 0, "Sail with the arrow keys.")
    stdscr.refresh()

    sea = curses.newpad(60, 200)
    for wave in range(400):
        sea.addstr(wave % 60, wave * wave % 197, "~~")
    sea.addstr(4, 18, " The treasure lies east. ")
    sea.addstr(20, 18, " No, east! ")
    sea.addstr(4, 80, " X marks the spot ")

    bottom, right = curses.LINES - 1, curses.COLS - 1
    top, left = 0, 0
    while True:
        sea.refresh(top, left, 2, 0, bottom, right)
        key = stdscr.getch()
        if key == curses.KEY_UP and top > 0:
            top -= 1
        if key == curses.KEY_DOWN and top < 40:
            top += 1


curses.wrapper(main)
