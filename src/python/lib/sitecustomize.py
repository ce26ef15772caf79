"""Python imports this before the program. It makes the interpreter look like one on a Linux terminal."""

import _webcurses_host
from _webcurses import errors, imports, system, timing

for part in (system, timing, imports, errors):
    part.install()
_webcurses_host.started()
