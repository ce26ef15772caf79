import curses


def main(stdscr: curses.window) -> None:
    good = curses.A_NORMAL
    if curses.has_colors():
        curses.use_default_colors()
        curses.init_pair(1, curses.COLOR_GREEN, -1)
        good = curses.color_pair(1)

    stdscr.attron(curses.A_REVERSE)
    stdscr.addstr(1, 2, " Pre-flight checks ")
    stdscr.attroff(curses.A_REVERSE)

    stdscr.attron(good)
    stdscr.addstr(3, 2, "GOOD")
    stdscr.addstr(4, 2, "GOOD")
    stdscr.attroff(good)

    stdscr.addstr(5, 2, "FAIL")

    stdscr.addstr(3, 8, "Fuel")
    stdscr.addstr(4, 8, "Oxygen")
    stdscr.addstr(5, 8, "Coffee machine")
    stdscr.getch()


curses.wrapper(main)
