"""The group database, which holds only the group of the user who runs the program."""

import pwd
from typing import NamedTuple


class struct_group(NamedTuple):
    """An entry of the group database."""

    gr_name: str
    gr_passwd: str
    gr_gid: int
    gr_mem: list[str]


[_user] = pwd.getpwall()
_group = struct_group(_user.pw_name, "x", _user.pw_gid, [])


def getgrall() -> list[struct_group]:
    """Return every entry."""
    return [_group]


def getgrgid(id: int) -> struct_group:
    """Return the entry for a group's number."""
    if id != _group.gr_gid:
        raise KeyError(f"getgrgid(): gid not found: {id}")
    return _group


def getgrnam(name: str) -> struct_group:
    """Return the entry for a group's name."""
    if name != _group.gr_name:
        raise KeyError(f"getgrnam(): name not found: {name!r}")
    return _group
