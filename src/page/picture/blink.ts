// xterm.js stores the blink attribute but draws nothing for it. So blinking cells get another attribute for just as long
// as a paint takes: invisible on every other beat, or under reduced motion a steady underline.
import type { IBufferLine, Terminal } from '@xterm/xterm';
import { listen, prefersReducedMotion } from '../dom.ts';
import { aroundPaint } from '../xterm/around-paint.ts';
import { flipAttribute, INVISIBLE, UNDERLINE } from '../xterm/flip-attribute.ts';

const BEAT = 500;

/** The visible blinking cells in a range of the screen's rows. */
function blinkingCells(terminal: Terminal, first: number, last: number): [IBufferLine, number][] {
  const buffer = terminal.buffer.active;
  const cell = buffer.getNullCell();
  const found: [IBufferLine, number][] = [];
  for (let y = first; y <= last; y++) {
    const line = buffer.getLine(buffer.viewportY + y);
    for (let x = 0; line?.getCell(x, cell); x++) if (cell.isBlink() && !cell.isInvisible()) found.push([line, x]);
  }
  return found;
}

/** Makes `A_BLINK` show. Returns "stop". */
export function animateBlink(terminal: Terminal): () => void {
  let attribute = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function beat(): void {
    const last = terminal.rows - 1;
    const before = attribute;
    timer = undefined;
    attribute = 0;
    if (blinkingCells(terminal, 0, last).length > 0) {
      attribute = prefersReducedMotion() ? UNDERLINE : before ? 0 : INVISIBLE;
      timer = setTimeout(beat, BEAT);
    }
    if (attribute !== before) terminal.refresh(0, last);
  }

  terminal.onWriteParsed(() => {
    timer ??= setTimeout(beat, BEAT);
  });
  aroundPaint(terminal, (paint, first, last) => {
    const cells = attribute ? blinkingCells(terminal, first, last) : [];
    for (const [line, x] of cells) flipAttribute(line, x, attribute);
    paint(first, last);
    for (const [line, x] of cells) flipAttribute(line, x, attribute);
  });
  const stopListening = listen(window, 'beforeprint', () => {
    attribute &= ~INVISIBLE;
  });
  return () => {
    stopListening();
    clearTimeout(timer);
  };
}
