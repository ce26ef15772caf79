"""Chooses and compiles the bytecode of python-library.zip. library.mjs runs it in Pyodide."""

import importlib.util
import io
import marshal
import sys
import zipfile

# What Python starts with, what terminal programs import most, and what those import in turn.
COMMON = """
    __future__ _colorize _opcode_metadata _py_warnings _weakrefset annotationlib argparse ast asyncio
    base64 bisect codeop collections concurrent/__init__ concurrent/futures/__init__ concurrent/futures/_base
    contextlib contextvars copy copyreg dataclasses datetime dis encodings/__init__ encodings/aliases
    encodings/ascii encodings/latin_1 encodings/utf_8 encodings/utf_8_sig enum fnmatch functools gettext glob
    heapq importlib/__init__ importlib/_abc inspect json keyword linecache locale logging/__init__ numbers opcode
    operator pathlib queue random re reprlib selectors shlex shutil signal socket string struct
    subprocess textwrap threading token tokenize traceback tty types typing warnings weakref _ssl ssl
""".split()

RARE = ("__main__", "tool", "tools", "proactor_events", "windows_events", "windows_utils")

# The file says that it has a hash of its source in place of a date, and that the hash is not to be checked.
UNCHECKED_HASH = (1).to_bytes(4, "little")


def bytecode(name: str, source: bytes) -> bytes:
    code = compile(source, name, "exec", dont_inherit=True)
    return importlib.util.MAGIC_NUMBER + UNCHECKED_HASH + importlib.util.source_hash(source) + marshal.dumps(code)


def is_common(name: str) -> bool:
    stem = name.removesuffix(".py")
    return name.endswith(".py") and not stem.endswith(RARE) and (stem in COMMON or stem.split("/")[0] in COMMON)


def precompile() -> bytes:
    """Return a zip of the bytecode files, at their paths in the library."""
    [path] = [entry for entry in sys.path if entry.endswith(".zip")]
    result = io.BytesIO()
    with zipfile.ZipFile(path) as library, zipfile.ZipFile(result, "w") as compiled:
        for name in filter(is_common, library.namelist()):
            compiled.writestr(importlib.util.cache_from_source(name), bytecode(name, library.read(name)))
    return result.getvalue()
