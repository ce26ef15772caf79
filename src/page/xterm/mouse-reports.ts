// xterm.js finds the pointer's cell as if nothing in the page were transformed, waits for releases on the document that
// it was opened in, and gives a trackpad less than a third of its travel. So the page decides what to report, and
// xterm.js only filters and spells each report as the program's mouse mode asks.
import type { Terminal } from '@xterm/xterm';
import { coreOf } from './core.ts';

interface CoreBrowserTerminal {
  _mouseService: MouseService;
  _customWheelEventHandler?: (event: WheelEvent) => boolean;
  coreMouseService: CoreMouseService;
}

interface MouseService {
  getMouseReportCoords(): undefined;
}

interface CoreMouseService {
  triggerMouseEvent(report: MouseReport): void;
}

/** Buttons, after a `MouseEvent`'s 0 to 2. */
export const NO_BUTTON = 3;
export const WHEEL = 4;

/** Actions: what a button does, or which way the wheel turns. */
export const UP = 0;
export const DOWN = 1;
export const MOVE = 32;

/** The cell and the pixel are counted from 0. */
export type MouseReport = Record<'button' | 'action' | 'col' | 'row' | 'x' | 'y', number> &
  Record<'ctrl' | 'alt' | 'shift', boolean>;

const core = coreOf<CoreBrowserTerminal>;

/** Stops xterm.js's own reports. It sends none for a pointer that has no place. */
export function silenceMouse(terminal: Terminal): void {
  core(terminal)._mouseService.getMouseReportCoords = () => undefined;
}

export function sendMouseReport(terminal: Terminal, report: MouseReport): void {
  core(terminal).coreMouseService.triggerMouseEvent(report);
}

/** Whether a handler given to `attachCustomWheelEventHandler` keeps this event from the terminal. */
export const pageKeepsWheel = (terminal: Terminal, event: WheelEvent): boolean =>
  core(terminal)._customWheelEventHandler?.(event) === false;
