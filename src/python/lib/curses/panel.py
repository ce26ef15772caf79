"""Windows with depth: a stack of panels, in which the upper ones cover the lower."""

from _curses_panel import *
