"""Evaluates the expression on each line of calls.txt, and writes the lines with their results to results.txt.

The results in calls.txt are what this gives on CPython 3.14 with ncurses, on an xterm-256color of 24 by 80.
"""

import curses
import curses.ascii
import curses.panel
import curses.textpad
import inspect
import io


def fresh(rows: int = 3, cols: int = 8) -> curses.window:
    win = curses.newwin(rows, cols)
    win.nodelay(True)
    return win


def after(name: str, *args: object) -> object:
    """The first row of an underlined window, its first cell and its cursor, after one call."""
    win = fresh()
    win.attron(curses.A_UNDERLINE)
    getattr(win, name)(*args)
    cursor = win.getyx()
    return win.instr(0, 0).decode(), hex(win.inch(0, 0) & curses.A_ATTRIBUTES), cursor


def typed(keys: str, name: str, *args: object) -> object:
    curses.flushinp()
    for byte in reversed(keys.encode()):
        curses.ungetch(byte)
    return getattr(fresh(), name)(*args)


def edited(keys: str, rows: int = 3, insert: bool = False) -> object:
    box = curses.textpad.Textbox(fresh(rows), insert)
    going = [box.do_command(ord(key)) for key in keys]
    return box.win.getyx(), box.gather(), going[-1]


def restored(win: curses.window) -> curses.window:
    file = io.BytesIO()
    win.putwin(file)
    return curses.getwin(io.BytesIO(file.getvalue()))


def passing(test: str) -> str:
    return "".join(chr(code) for code in range(300) if getattr(curses.ascii, test)(code))


def result(expression: str) -> str:
    try:
        return repr(eval(expression, globals(), names))
    except Exception as error:
        return f"{type(error).__module__}.{type(error).__name__}: {error}".removeprefix("builtins.")


names = {"signature": inspect.signature}
with open("calls.txt", encoding="utf-8") as calls, open("results.txt", "w", encoding="utf-8") as results:
    for line in calls:
        expression = line.rstrip("\n").partition(" -> ")[0]
        print(f"{expression} -> {result(expression)}", file=results)
