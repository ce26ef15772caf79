"""Shows an uncaught exception on a restored terminal, and tells the page of it."""

import os
import sys
from types import TracebackType

import _webcurses_host as host

from . import LIBRARY, provide

OUR_FILES = (LIBRARY + "_webcurses/", LIBRARY + "curses/")
MISSING_MODULE = (
    "Only the standard library and pure-Python modules beside the program can be imported.\n"
    "To bring a package along, install it there: pip install --target . NAME"
)

_show = sys.excepthook
_start_folder = os.getcwd()


def _without_our_frames(entry: TracebackType | None) -> TracebackType | None:
    kept: list[TracebackType] = []
    while entry:
        if not entry.tb_frame.f_code.co_filename.startswith(OUR_FILES):
            kept.append(entry)
        entry = entry.tb_next
    for earlier in reversed(kept):
        earlier.tb_next, entry = entry, earlier
    return entry


def _tidy(error: BaseException | None, seen: set[int]) -> None:
    """Take our frames out of an exception and those behind it."""
    if error is None or id(error) in seen:
        return
    seen.add(id(error))
    error.__traceback__ = _without_our_frames(error.__traceback__)
    members: tuple[BaseException, ...] = error.exceptions if isinstance(error, BaseExceptionGroup) else ()
    for other in (error.__cause__, error.__context__, *members):
        _tidy(other, seen)


def _place(error: BaseException) -> tuple[str, int]:
    """The last line of the program's own that the exception came through."""
    if isinstance(error, SyntaxError) and error.filename and not error.filename.startswith("<"):
        return error.filename, error.lineno or 0
    place = ("", 0)
    entry = error.__traceback__
    while entry:
        file = entry.tb_frame.f_code.co_filename
        if not file.startswith(("<", LIBRARY)):
            place = (file, entry.tb_lineno or 0)
        entry = entry.tb_next
    return place


def _report(error: BaseException) -> None:
    import traceback

    summary = traceback.format_exception_only(error)
    message = next(line for line in summary if not line.startswith(" ")).strip()
    file, line = _place(error)
    texts = (message, "".join(traceback.format_exception(error)), file.removeprefix(_start_folder + "/"))
    message, stack, file = (text.replace("\0", "\\x00") for text in texts)
    host.report(message, stack, file, line)


def excepthook(kind: type[BaseException], error: BaseException, entry: TracebackType | None, /) -> None:
    """Restore the terminal, then print an exception and its traceback."""
    host.restore_terminal()
    _tidy(error.with_traceback(entry), set())
    if isinstance(error, ModuleNotFoundError):
        error.add_note(MISSING_MODULE)
    _show(kind, error, error.__traceback__)
    # Ctrl-C is a way to end a program, and no failure of it.
    if not isinstance(error, KeyboardInterrupt):
        _report(error)


def install() -> None:
    provide(sys, excepthook=excepthook, __excepthook__=excepthook)
