# What is used of the built-in module behind `signal`, for which Pyright has no stubs.

from signal import ITIMER_REAL as ITIMER_REAL
from signal import ItimerError as ItimerError
