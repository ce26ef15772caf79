"""What Python lacks under Emscripten, for programs that were written for a terminal.

These modules are loaded before every program. They import next to nothing, which keeps the start quick and leaves a
program free to have a `random.py` or a `token.py` of its own.
"""

import os

LIBRARY = os.path.dirname(os.path.dirname(__file__)) + "/"


def provide(module: object, **members: object) -> None:
    """Add members to a module, or replace them."""
    vars(module).update(members)
