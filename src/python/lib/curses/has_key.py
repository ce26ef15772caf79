"""A has_key that needs only setupterm. Libraries such as blessed take their table of keys from here."""

import _curses

import _webcurses_host

_capability_names = dict(_webcurses_host.key_capabilities())


def has_key(ch: int | str) -> bool:
    """Say whether the terminal's description has a function key."""
    name = _capability_names.get(ord(ch) if isinstance(ch, str) else ch)
    return bool(name and _curses.tigetstr(name))
