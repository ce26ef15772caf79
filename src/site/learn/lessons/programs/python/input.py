import curses
from contextlib import suppress


def main(stdscr: curses.window) -> None:
    curses.nl()

    y, x = 6, 16
    note = "Try the arrows, then Enter."
    while True:
        stdscr.erase()
        # Drawing off the screen is an error.
        with suppress(curses.error):
            stdscr.addch(y, x, "@")
        stdscr.addstr(0, 0, note)

        key = stdscr.getch()
        name = curses.keyname(key).decode()
        note = f"Key {key} is {name}"
        if key == curses.KEY_LEFT:
            x -= 1
        if key == curses.KEY_RIGHT:
            x += 1


curses.wrapper(main)
