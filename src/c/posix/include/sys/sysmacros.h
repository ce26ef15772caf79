/* The parts of a device's number, as Linux packs them. */
#ifndef __WEBCURSES_SYS_SYSMACROS_H
#define __WEBCURSES_SYS_SYSMACROS_H

#define major(device) ((unsigned)((device) >> 8 & 0xfff))
#define minor(device) ((unsigned)(((device) & 0xff) | ((device) >> 12 & 0xfff00)))
#define makedev(high, low) ((high) << 8 | ((low) & 0xff) | ((low) & 0xfff00) << 12)

#endif
