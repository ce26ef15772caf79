"""Lets a program in a page import the modules that lie beside it on the server."""

import os
import sys
from _collections_abc import Sequence
from _frozen_importlib import ModuleSpec
from _frozen_importlib_external import PathFinder

import _webcurses_host as host

from . import LIBRARY


def _program_is_importing() -> bool:
    """Whether the import is the program's. The standard library tries many modules that do not exist."""
    frame = sys._getframe()
    while frame and frame.f_code.co_filename.startswith(("<frozen importlib", __file__, LIBRARY + "importlib/")):
        frame = frame.f_back
    return frame is not None and not frame.f_code.co_filename.startswith(("<frozen ", LIBRARY))


class ServerFinder:
    """The last finder to be asked."""

    @staticmethod
    def find_spec(name: str, path: Sequence[str] | None = None, _target: object = None) -> ModuleSpec | None:
        if not _program_is_importing() or name.partition(".")[0] in sys.stdlib_module_names:
            return None
        stem = name.replace(".", os.sep)
        if not (host.fetch(f"{stem}.py") or host.fetch(f"{stem}/__init__.py")):
            return None
        PathFinder.invalidate_caches()
        return PathFinder.find_spec(name, path)


def install() -> None:
    sys.meta_path.append(ServerFinder)
