import curses


def main(stdscr: curses.window) -> None:
    for count in range(5, 0, -1):
        stdscr.addstr(2, 4, f"Launch in {count}")
        curses.napms(400)

    stdscr.addstr(4, 4, "Lift-off!")
    stdscr.getch()


curses.wrapper(main)
