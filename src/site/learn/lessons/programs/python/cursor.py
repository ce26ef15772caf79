import curses


def main(stdscr: curses.window) -> None:
    curses.echo()
    stdscr.addstr(1, 2, "Your name:")

    stdscr.leaveok(True)
    for n in range(24):
        stdscr.addch(5, 2 + n, "#")
        stdscr.move(1, 13)
        stdscr.refresh()
        curses.napms(100)

    name = stdscr.getstr(16).decode()
    stdscr.addstr(8, 2, f"Welcome aboard, {name}.")
    stdscr.getch()


curses.wrapper(main)
