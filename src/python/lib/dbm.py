"""Byte strings kept in a file by their keys, which `shelve` needs and Pyodide leaves out.

The file is an SQLite database with the table that Python's own `dbm.sqlite3` has.
"""

import os
import sqlite3
from collections.abc import Iterator, MutableMapping
from pathlib import Path
from typing import Self

error = (OSError, sqlite3.Error)

_MODES = {"r": "ro", "w": "rw", "c": "rwc", "n": "rwc"}


def _encoded(text: str | bytes) -> bytes:
    return text.encode() if isinstance(text, str) else text


class _Database(MutableMapping[str | bytes, str | bytes]):
    def __init__(self, connection: sqlite3.Connection) -> None:
        self._run = connection.execute
        self.close = connection.close

    def __getitem__(self, key: str | bytes) -> bytes:
        for (value,) in self._run("SELECT value FROM Dict WHERE key = ?", [_encoded(key)]).fetchall():
            return value
        raise KeyError(key)

    def __setitem__(self, key: str | bytes, value: str | bytes) -> None:
        self._run("REPLACE INTO Dict (key, value) VALUES (?, ?)", [_encoded(key), _encoded(value)])

    def __delitem__(self, key: str | bytes) -> None:
        if self._run("DELETE FROM Dict WHERE key = ?", [_encoded(key)]).rowcount == 0:
            raise KeyError(key)

    def __iter__(self) -> Iterator[bytes]:
        return (key for (key,) in self._run("SELECT key FROM Dict").fetchall())

    def __len__(self) -> int:
        return self._run("SELECT count(*) FROM Dict").fetchone()[0]

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_exception: object) -> None:
        self.close()


def open(file: str | bytes | os.PathLike[str], flag: str = "r", mode: int = 0o666) -> _Database:
    """Open a database: to read (r), to write (w), creating it if need be (c), or always anew (n)."""
    if flag not in _MODES:
        raise ValueError(f"Flag must be one of 'r', 'w', 'c', or 'n', not {flag!r}")
    path = Path(os.fsdecode(file)).absolute()
    if flag == "n":
        path.unlink(missing_ok=True)
    if flag in "cn":
        path.touch(mode)
    connection = sqlite3.connect(f"{path.as_uri()}?mode={_MODES[flag]}", uri=True, autocommit=True)
    if flag != "r":
        connection.execute("CREATE TABLE IF NOT EXISTS Dict (key BLOB UNIQUE NOT NULL, value BLOB NOT NULL)")
    return _Database(connection)
