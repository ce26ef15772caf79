"""Sleeping and timers, in a way that lets keys and signals in."""

import _signal
import time

import _webcurses_host as host

from . import provide

_spin = time.sleep


def sleep(seconds: float, /) -> None:
    """Wait for some seconds. A signal's handler runs meanwhile, and ends the wait only by raising an exception."""
    if not (hasattr(seconds, "__index__") or isinstance(seconds, float)) or not seconds >= 0:
        _spin(seconds)  # Raises Python's own exception.
    deadline = time.monotonic() + seconds
    while not host.wait(deadline - time.monotonic()):
        pass


def pause() -> None:
    """Wait until a signal's handler has run."""
    host.wait(float("inf"))


def _require_real(which: int) -> None:
    if which != _signal.ITIMER_REAL:
        raise _signal.ItimerError("only ITIMER_REAL works in webcurses, which cannot measure processor time")


def getitimer(which: int, /) -> tuple[float, float]:
    """Return the seconds until the next SIGALRM, and between later ones."""
    _require_real(which)
    left, interval = host.get_timer()
    return float(left), float(interval)


def setitimer(which: int, seconds: float, interval: float = 0.0, /) -> tuple[float, float]:
    """Send SIGALRM after some seconds, and then at each interval. Return the earlier setting."""
    before = getitimer(which)
    host.set_timer(seconds, interval)
    return before


def alarm(seconds: int, /) -> int:
    """Send SIGALRM after some seconds, or for 0 never. Return the seconds that an earlier alarm had left."""
    left, _ = setitimer(_signal.ITIMER_REAL, seconds)
    return max(round(left), 1) if left else 0


def install() -> None:
    provide(time, sleep=sleep)
    provide(_signal, pause=pause, getitimer=getitimer, setitimer=setitimer, alarm=alarm)
