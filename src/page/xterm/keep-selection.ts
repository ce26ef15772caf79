// xterm.js drops the selection when it reports that the pointer has moved, and whenever the program sets a mouse mode.
// Under a program that follows the pointer, no selection lasts until it can be copied.
import type { Terminal } from '@xterm/xterm';
import { coreOf } from './core.ts';
import { MOVE } from './mouse-reports.ts';

interface CoreBrowserTerminal {
  _selectionService: SelectionService;
  coreService: CoreService;
}

interface SelectionService {
  _enabled: boolean;
  disable(): void;
}

interface CoreService {
  triggerDataEvent(text: string, clearsSelection?: boolean): void;
}

const isMotion = (text: string): boolean => text.startsWith('\x1b[<') && !!(Number.parseInt(text.slice(3), 10) & MOVE);

/** Lets a selection outlast both. */
export function keepSelection(terminal: Terminal): void {
  const { _selectionService: selection, coreService } = coreOf<CoreBrowserTerminal>(terminal);
  selection.disable = () => {
    selection._enabled = false;
  };
  const send = coreService.triggerDataEvent.bind(coreService);
  coreService.triggerDataEvent = (text, clearsSelection) => send(text, clearsSelection && !isMotion(text));
}
