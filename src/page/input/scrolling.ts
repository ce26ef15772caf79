import type { Terminal } from '@xterm/xterm';
import { hasFocus } from '../dom.ts';
import { cellSize } from '../xterm/cell-size.ts';

function scrolls(target: EventTarget): boolean {
  if (!(target instanceof Element) || target.scrollHeight <= target.clientHeight + 1) return false;
  return target === document.scrollingElement || /auto|scroll/.test(getComputedStyle(target).overflowY);
}

/**
 * Gives the wheel, and swipes as the wheel, to the terminal only when it has a use for them (the program reads the
 * mouse, or there is scrollback) and either it has the focus or there is nothing else to scroll.
 */
export function shareScrolling(terminal: Terminal, stage: HTMLElement): void {
  function claims(event: Event): boolean {
    if (terminal.modes.mouseTrackingMode === 'none' && terminal.buffer.active.baseY === 0) return false;
    const path = event.composedPath();
    return hasFocus(terminal.textarea) || !path.slice(path.indexOf(stage) + 1).some(scrolls);
  }

  stage.addEventListener('wheel', (event) => claims(event) || event.stopPropagation(), {
    capture: true,
    passive: true,
  });

  /** Where the finger was at the last notch of the wheel. */
  let notchY = 0;
  stage.addEventListener(
    'touchstart',
    ({ touches }) => {
      notchY = touches[0].clientY;
    },
    { passive: true },
  );
  stage.addEventListener(
    'touchmove',
    (event) => {
      if (event.touches.length > 1 || !event.cancelable || !claims(event)) return;
      event.preventDefault();
      const { clientX, clientY } = event.touches[0];
      const { height } = cellSize(terminal);
      while (Math.abs(notchY - clientY) >= height) {
        const deltaY = Math.sign(notchY - clientY);
        notchY -= deltaY * height;
        if (terminal.modes.mouseTrackingMode === 'none') terminal.scrollLines(deltaY);
        else {
          const notch = { clientX, clientY, deltaY, deltaMode: WheelEvent.DOM_DELTA_LINE, composed: true };
          terminal.element?.dispatchEvent(new WheelEvent('wheel', notch));
        }
      }
    },
    { passive: false },
  );
}
