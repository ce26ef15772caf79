import type { Terminal } from '@xterm/xterm';
import { prefersReducedMotion } from '../dom.ts';
import { writeNow } from '../xterm/write-now.ts';

/** The private mode that `cvvis` sets and `cnorm` resets. */
const VERY_VISIBLE = 12;

/** Shows the cursor from the start, and makes `curs_set(2)` a solid block where xterm.js would only blink. */
export function styleCursor(terminal: Terminal): void {
  const { options, parser } = terminal;
  const { cursorStyle, cursorInactiveStyle, cursorBlink } = options;
  let veryVisible: boolean | undefined;

  for (const final of 'hl') {
    parser.registerCsiHandler({ prefix: '?', final }, (modes) => {
      if (modes.includes(VERY_VISIBLE)) veryVisible = final === 'h';
      return false;
    });
  }
  // xterm.js acts on the mode after the handlers above, so the last word must wait until it has parsed the write.
  terminal.onWriteParsed(() => {
    if (veryVisible === undefined) return;
    options.cursorStyle = veryVisible ? 'block' : cursorStyle;
    options.cursorInactiveStyle = veryVisible ? 'block' : cursorInactiveStyle;
    options.cursorBlink = veryVisible ? cursorStyle === 'block' && !prefersReducedMotion() : cursorBlink;
    veryVisible = undefined;
  });

  // xterm.js shows no cursor until it has had focus or has changed screens.
  writeNow(terminal, '\x1b[?1047l');
}
