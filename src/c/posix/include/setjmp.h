/* The compiler knows only setjmp and longjmp, so the other forms are made of those. */
#ifndef __WEBCURSES_SETJMP_H
#define __WEBCURSES_SETJMP_H

#include_next <setjmp.h>

#ifdef __WEBCURSES_POSIX
__BEGIN_DECLS
struct __jmp_buf_tag *__webcurses_keep_mask(sigjmp_buf, int);
__END_DECLS

#define sigsetjmp(place, keep_mask) setjmp(__webcurses_keep_mask(place, keep_mask))
#define _setjmp setjmp
#define _longjmp longjmp
#endif

#endif
