"""The user database, which holds only the user who runs the program."""

import os
from typing import NamedTuple


class struct_passwd(NamedTuple):
    """An entry of the user database."""

    pw_name: str
    pw_passwd: str
    pw_uid: int
    pw_gid: int
    pw_gecos: str
    pw_dir: str
    pw_shell: str


_name = os.environ.get("USER", "user")
_user = struct_passwd(_name, "x", os.getuid(), os.getgid(), _name, os.environ.get("HOME", "/"), "/bin/sh")


def getpwall() -> list[struct_passwd]:
    """Return every entry."""
    return [_user]


def getpwuid(uid: int, /) -> struct_passwd:
    """Return the entry for a user's number."""
    if uid != _user.pw_uid:
        raise KeyError(f"getpwuid(): uid not found: {uid}")
    return _user


def getpwnam(name: str, /) -> struct_passwd:
    """Return the entry for a user's name."""
    if name != _user.pw_name:
        raise KeyError(f"getpwnam(): name not found: {name!r}")
    return _user
