// For selections and links, xterm.js takes the pointer's distance from the corner of the screen's bounding box as its
// place on the screen. That is wrong inside anything scaled, zoomed or turned.
import type { Terminal } from '@xterm/xterm';
import { coreOf } from './core.ts';

type Pointer = Pick<MouseEvent, 'clientX' | 'clientY'>;

interface CoreBrowserTerminal {
  _mouseService: MouseService;
  _selectionService: SelectionService;
}

interface MouseService {
  getCoords(pointer: Pointer, ...rest: unknown[]): unknown;
}

interface SelectionService {
  _getMouseEventScrollAmount(pointer: Pointer): number;
}

/** Has xterm.js use `locate`, which gives a pointer's place in the screen's own pixels. */
export function placeSelections(
  terminal: Terminal,
  screen: HTMLElement,
  locate: (pointer: Pointer) => { x: number; y: number },
): void {
  function untransformed(pointer: Pointer): Pointer {
    const { left, top } = screen.getBoundingClientRect();
    const { x, y } = locate(pointer);
    return { clientX: left + x, clientY: top + y };
  }

  const { _mouseService: mouse, _selectionService: selection } = coreOf<CoreBrowserTerminal>(terminal);
  const cellUnder = mouse.getCoords.bind(mouse);
  mouse.getCoords = (pointer, ...rest) => cellUnder(untransformed(pointer), ...rest);
  const scrollAmount = selection._getMouseEventScrollAmount.bind(selection);
  selection._getMouseEventScrollAmount = (pointer) => scrollAmount(untransformed(pointer));
}
