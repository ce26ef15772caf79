"""The operating system as a program sees it: Linux, with one user, one thread, one process and no network."""

import _posixsubprocess
import _socket
import _thread
import errno
import os
import posix
import sys

import _webcurses_host as host

from . import provide

NO_THREADS = "can't start new thread: Python has only one in WebAssembly. Use asyncio, or window.timeout()"
NO_PROCESSES = "Python cannot start other programs in WebAssembly"

CLEAR_COMMANDS = ("clear", "tput clear", "reset")
CLEAR_SCREEN = b"\x1b[H\x1b[2J"
COMMAND_NOT_FOUND = 127 << 8


def start_thread(*_args: object, **_kwargs: object) -> None:
    raise RuntimeError(NO_THREADS)


def fork(*_args: object) -> None:
    raise OSError(errno.ENOSYS, NO_PROCESSES)


def fork_exec(args: list[str], *_rest: object) -> None:
    # Programs are ready for a tool that is not installed, so this is the exception for that.
    raise FileNotFoundError(errno.ENOENT, NO_PROCESSES, args[0])


def special_file(*_args: object, **_kwargs: object) -> None:
    # As on a disk that has no place for them.
    raise PermissionError(errno.EPERM, "Python cannot make hard links or named pipes in WebAssembly")


def system(command: str | bytes) -> int:
    """Do as a shell would in which the only command is `clear`."""
    line = os.fsdecode(command).strip()
    if line in CLEAR_COMMANDS:
        os.write(1, CLEAR_SCREEN)
        return 0
    if "2>" not in line:
        os.write(2, os.fsencode(f"os.system({line!r}): {NO_PROCESSES}\n"))
    return COMMAND_NOT_FOUND


def socketpair(*_args: int) -> tuple[_socket.socket, _socket.socket]:
    first, second = _socket.socket(), _socket.socket()
    host.join_sockets(first.fileno(), second.fileno())
    return first, second


def install() -> None:
    sys.platform = "linux"
    uname = os.uname_result(("Linux", *os.uname()[1:]))
    for module in (os, posix):
        provide(module, system=system, fork=fork, execv=fork, execve=fork, uname=lambda: uname)
        provide(module, link=special_file, mkfifo=special_file)
        provide(module, geteuid=os.getuid, getgid=os.getuid, getegid=os.getuid, getgroups=lambda: [os.getuid()])
    provide(_thread, start_new_thread=start_thread, start_joinable_thread=start_thread)
    provide(_posixsubprocess, fork_exec=fork_exec)
    provide(_socket, socketpair=socketpair)
