import curses

STEPS = ["Dial", "Screech", "Log in", "Read mail"]


def noise() -> None:
    """Scribble on the terminal behind curses' back."""
    scribble = "\x1b7\x1b[3;6H#%&@!~#\x1b8"
    print(scribble, end="", flush=True)


def main(stdscr: curses.window) -> None:
    # No refresh in this loop.
    stdscr.immedok(True)
    for n, step in enumerate(STEPS):
        stdscr.addstr(n + 1, 2, f"{step}... done")
        curses.napms(400)
    stdscr.immedok(False)

    noise()
    stdscr.addstr(7, 2, "n: more noise   r: repair")
    stdscr.refresh()
    curses.napms(1200)
    stdscr.clearok(True)
    stdscr.refresh()

    while True:
        key = stdscr.getkey()
        if key == "n":
            noise()
        if key == "r":
            stdscr.touchwin()
        stdscr.refresh()


curses.wrapper(main)
