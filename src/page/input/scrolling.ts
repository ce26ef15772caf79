import type { Terminal } from '@xterm/xterm';
import { hasFocus } from '../dom.ts';
import { cellSize } from '../xterm/cell-size.ts';
import { DOWN, pageKeepsWheel, UP, WHEEL } from '../xterm/mouse-reports.ts';
import type { Mouse } from './mouse.ts';
import type { Pointer } from './place.ts';
import { notchCounter } from './wheel.ts';

function scrolls(target: EventTarget): boolean {
  const element = target as Element;
  if (element.nodeType !== Node.ELEMENT_NODE || element.scrollHeight <= element.clientHeight + 1) return false;
  return element === element.ownerDocument.scrollingElement || /auto|scroll/.test(getComputedStyle(element).overflowY);
}

/**
 * Gives the wheel, and swipes as the wheel, to the terminal only when it has a use for them (the program reads the
 * wheel, or there is scrollback) and either it has the focus or there is nothing else to scroll.
 */
export function shareScrolling(terminal: Terminal, stage: HTMLElement, { locate, report }: Mouse): void {
  const readsWheel = (): boolean => !/none|x10/.test(terminal.modes.mouseTrackingMode);

  function claims(event: Event): boolean {
    if (!readsWheel() && terminal.buffer.active.baseY === 0) return false;
    const path = event.composedPath();
    return hasFocus(terminal.textarea) || !path.slice(path.indexOf(stage) + 1).some(scrolls);
  }

  function turn(pointer: Pointer, notches: number): void {
    for (let count = Math.abs(notches); count > 0; count--) report(pointer, WHEEL, notches < 0 ? UP : DOWN);
  }

  /** The height of a row as it is seen, in the page's pixels. */
  function rowHeight({ clientX, clientY }: Pointer): number {
    const [here, below] = [locate({ clientX, clientY }), locate({ clientX, clientY: clientY + 1 })];
    return cellSize(terminal).height / Math.hypot(below.x - here.x, below.y - here.y);
  }

  const countNotches = notchCounter();
  stage.addEventListener(
    'wheel',
    (event) => {
      const claimed = claims(event);
      // xterm.js scrolls its scrollback by itself. With none, it would send arrow keys.
      if (claimed && !readsWheel()) return;
      event.stopPropagation();
      if (!claimed || pageKeepsWheel(terminal, event)) return;
      event.preventDefault();
      if (event.deltaY) turn(event, countNotches(event, rowHeight(event) / (terminal.options.scrollSensitivity ?? 1)));
    },
    { capture: true, passive: false },
  );

  /** Where the finger was at the last notch of the wheel. */
  let notchY = 0;
  stage.addEventListener(
    'touchstart',
    ({ touches }) => {
      notchY = locate(touches[0]).y;
    },
    { passive: true },
  );
  stage.addEventListener(
    'touchmove',
    (event) => {
      if (event.touches.length > 1 || !event.cancelable || !claims(event)) return;
      event.preventDefault();
      const { height } = cellSize(terminal);
      const notches = Math.trunc((notchY - locate(event.touches[0]).y) / height);
      notchY -= notches * height;
      if (readsWheel()) turn(event.touches[0], notches);
      else terminal.scrollLines(notches);
    },
    { passive: false },
  );
}
