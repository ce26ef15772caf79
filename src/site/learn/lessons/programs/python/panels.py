import curses
from contextlib import suppress
from curses import panel

NOTES = ["Buy more jam", "Feed the sheep", "Learn curses"]


def main(stdscr: curses.window) -> None:
    # Not every terminal can hide its cursor.
    with suppress(curses.error):
        curses.curs_set(0)
    stdscr.addstr(0, 2, "Press 1, 2 or 3 to pick a card.")

    cards: dict[str, panel.panel] = {}
    for n, note in enumerate(NOTES):
        win = curses.newwin(6, 24, 2 + n * 2, 4 + n * 9)
        win.box()
        win.addstr(0, 2, f" Card {n + 1} ")
        win.addstr(3, 7, note)
        cards[str(n + 1)] = panel.new_panel(win)

    while True:
        panel.update_panels()
        curses.doupdate()
        digit = stdscr.getkey()
        card = cards.get(digit)
        if not card:
            continue
        stdscr.addstr(0, 36, f"You picked {digit}.")


curses.wrapper(main)
