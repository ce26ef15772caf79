import curses

TICKER = "Wool up 3, turnips down 12, jam steady. " * 3


def main(stdscr: curses.window) -> None:
    stdscr.idcok(True)

    for n in range(30):
        stdscr.addnstr(1, 0, TICKER[n:], curses.COLS)
        stdscr.refresh()
        curses.napms(80)

    stdscr.addstr(4, 0, "Type an adjective:")
    stdscr.addstr(6, 0, "The fox jumps over the dog")
    for x in range(4, curses.COLS):
        stdscr.move(6, x)
        key = stdscr.getch()
        stdscr.addch(key)


curses.wrapper(main)
