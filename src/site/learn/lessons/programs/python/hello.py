import curses


def main(stdscr: curses.window) -> None:
    greeting = "Hello, terminal!"
    y = 0
    x = 0
    stdscr.addstr(y, x, greeting)

    # Wait for a key. When this function
    # returns, the program is over.
    stdscr.getch()


curses.wrapper(main)
