"""The names of ASCII's control characters, and tests of a character that do not depend on the locale.

Each function takes a character's code, or a str of one character.
"""

NUL, SOH, STX, ETX, EOT, ENQ, ACK, BEL = range(0x00, 0x08)
BS, HT, LF, VT, FF, CR, SO, SI = range(0x08, 0x10)
DLE, DC1, DC2, DC3, DC4, NAK, SYN, ETB = range(0x10, 0x18)
CAN, EM, SUB, ESC, FS, GS, RS, US = range(0x18, 0x20)
SP = 0x20
DEL = 0x7F
TAB = HT
NL = LF

controlnames = (
    "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI "
    "DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP"
).split()

_META = 0x80


def _code(c: int | str) -> int:
    return ord(c) if isinstance(c, str) else c


def _within(c: int | str, first: int | str, last: int | str) -> bool:
    return _code(first) <= _code(c) <= _code(last)


def _like(c: int | str, code: int) -> int | str:
    return chr(code) if isinstance(c, str) else code


def isascii(c: int | str) -> bool:
    """Say whether c fits in 7 bits."""
    return _within(c, NUL, DEL)


def ismeta(c: int | str) -> bool:
    """Say whether c lies above ASCII."""
    return _code(c) > DEL


def isctrl(c: int | str) -> bool:
    """Say whether c is one of the 32 controls below the space."""
    return _within(c, NUL, US)


def iscntrl(c: int | str) -> bool:
    """Say whether c is one of those controls, or DEL."""
    return isctrl(c) or _code(c) == DEL


def isblank(c: int | str) -> bool:
    """Say whether c is a space or a tab."""
    return _code(c) in (SP, TAB)


def isspace(c: int | str) -> bool:
    """Say whether c is white space, line ends and form feeds included."""
    return _code(c) == SP or _within(c, TAB, CR)


def isprint(c: int | str) -> bool:
    """Say whether c is a space or a visible character."""
    return _within(c, " ", "~")


def isgraph(c: int | str) -> bool:
    """Say whether c is a visible character."""
    return _within(c, "!", "~")


def islower(c: int | str) -> bool:
    """Say whether c is a small letter."""
    return _within(c, "a", "z")


def isupper(c: int | str) -> bool:
    """Say whether c is a capital letter."""
    return _within(c, "A", "Z")


def isalpha(c: int | str) -> bool:
    """Say whether c is a letter."""
    return islower(c) or isupper(c)


def isdigit(c: int | str) -> bool:
    """Say whether c is a decimal digit."""
    return _within(c, "0", "9")


def isxdigit(c: int | str) -> bool:
    """Say whether c is a hexadecimal digit."""
    return isdigit(c) or _within(c, "a", "f") or _within(c, "A", "F")


def isalnum(c: int | str) -> bool:
    """Say whether c is a letter or a digit."""
    return isalpha(c) or isdigit(c)


def ispunct(c: int | str) -> bool:
    """Say whether c is visible, and neither a letter nor a digit."""
    return isgraph(c) and not isalnum(c)


def ascii(c: int | str) -> int | str:
    """Return the lowest 7 bits of c, in the type of c."""
    return _like(c, _code(c) & DEL)


def ctrl(c: int | str) -> int | str:
    """Return what c gives with the Ctrl key, in the type of c."""
    return _like(c, _code(c) & US)


def alt(c: int | str) -> int | str:
    """Return c with its eighth bit set, in the type of c."""
    return _like(c, _code(c) | _META)


def unctrl(c: int | str) -> str:
    """Return a printable form of c: ^A for a control, and ! before a character whose eighth bit is set."""
    code = _code(c)
    plain = code & DEL
    spelling = "^" + chr(plain ^ 0x40) if iscntrl(plain) else chr(plain)
    return "!" + spelling if code & _META else spelling
