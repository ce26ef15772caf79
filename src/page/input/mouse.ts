// Gives the buttons and the pointer's motion to a program that reads the mouse, and otherwise to the selection.
import type { Terminal } from '@xterm/xterm';
import { windowOf } from '../dom.ts';
import { keepSelection } from '../xterm/keep-selection.ts';
import { DOWN, MOVE, NO_BUTTON, sendMouseReport, silenceMouse, UP } from '../xterm/mouse-reports.ts';
import { placeSelections } from '../xterm/selection-place.ts';
import { currentSystem } from './key.ts';
import { type Locate, type Pointer, pointerLocator } from './place.ts';

const LEFT = 0;
const MIDDLE = 1;
const RIGHT = 2;
/** Half the side of the square that xterm.js makes of its field, to put it under the pointer. */
const FIELD_REACH = 10;

export interface Mouse {
  locate: Locate;
  report(
    event: Pointer & Partial<Pick<MouseEvent, 'ctrlKey' | 'altKey' | 'shiftKey'>>,
    button: number,
    action: number,
  ): void;
  stop(): void;
}

/** Whether a press is for the program. Shift, or a Mac's Option, selects, and the right button offers to copy. */
function isForProgram(terminal: Terminal, { button, altKey, shiftKey }: MouseEvent): boolean {
  const selects = currentSystem() === 'mac' ? altKey && terminal.options.macOptionClickForcesSelection : shiftKey;
  const copies = button === RIGHT && terminal.hasSelection();
  return terminal.modes.mouseTrackingMode !== 'none' && button < NO_BUTTON && !selects && !copies;
}

export function handleMouse(terminal: Terminal, stage: HTMLElement, screen: HTMLElement): Mouse {
  const locate = pointerLocator(screen);
  /** The buttons whose presses the program has had, and whose releases it has not. */
  const held = new Set<number>();
  let drag: AbortController | undefined;
  /** The last press, if it went to the program. */
  let taken: MouseEvent | undefined;

  const report: Mouse['report'] = (event, button, action) => {
    const { offsetWidth: width, offsetHeight: height } = screen;
    const place = locate(event);
    const [x, y] = [Math.min(Math.max(place.x, 0), width - 1), Math.min(Math.max(place.y, 0), height - 1)];
    if (!(x >= 0 && y >= 0)) return;
    const cell = { col: Math.floor((x * terminal.cols) / width), row: Math.floor((y * terminal.rows) / height) };
    const modifiers = { ctrl: !!event.ctrlKey, alt: !!event.altKey, shift: !!event.shiftKey };
    sendMouseReport(terminal, { button, action, x: Math.floor(x), y: Math.floor(y), ...cell, ...modifiers });
  };

  function release(event: MouseEvent, button: number): void {
    if (!held.delete(button)) return;
    // On Linux the middle button would paste as well.
    if (button === MIDDLE) event.preventDefault();
    report(event, button, UP);
    if (held.size === 0) drag?.abort();
  }

  /** Listens on whichever window holds the terminal now, ahead of any listener that might stop the events. */
  function followDrag(start: MouseEvent): void {
    drag?.abort();
    drag = new AbortController();
    const { signal } = drag;
    const view = windowOf(stage);
    let last = start;
    function move(event: MouseEvent): void {
      last = event;
      report(event, Math.min(...held), MOVE);
    }
    function releaseAll(): void {
      for (const button of held) release(last, button);
    }
    view.addEventListener('mousemove', move, { capture: true, signal });
    view.addEventListener('mouseup', (event) => release(event, event.button), { capture: true, signal });
    // A window that the user has left hears of no release.
    view.addEventListener('blur', releaseAll, { signal });
  }

  function press(event: MouseEvent): void {
    taken = isForProgram(terminal, event) ? event : undefined;
    if (!taken) return;
    // With one button down, any other that seems held was released unheard.
    if ([1, 2, 4].includes(event.buttons)) held.clear();
    held.add(event.button);
    report(event, event.button, DOWN);
    followDrag(event);
  }

  /** Keeps the menu, or the paste, from a press that was the program's. */
  function keepFromBrowser(event: MouseEvent): void {
    // A Mac opens the menu for Ctrl and the left button too.
    if (!taken?.button && !taken?.ctrlKey) return;
    event.preventDefault();
    event.stopPropagation();
  }

  /** The menu offers Copy and Paste only over the field, which xterm.js moves as if nothing were transformed. */
  function putFieldUnder(event: MouseEvent): void {
    if (taken || (event.type === 'mousedown' && event.button !== RIGHT)) return;
    const { x, y } = locate(event);
    Object.assign(terminal.textarea?.style ?? {}, { left: `${x - FIELD_REACH}px`, top: `${y - FIELD_REACH}px` });
  }

  silenceMouse(terminal);
  keepSelection(terminal);
  placeSelections(terminal, screen, locate);
  stage.addEventListener('mousedown', press, true);
  stage.addEventListener('mousemove', (event) => {
    if (!event.buttons && terminal.modes.mouseTrackingMode === 'any') report(event, NO_BUTTON, MOVE);
  });
  // Without this, a release outside the terminal's frame, or over another frame, is never heard of.
  screen.addEventListener('pointerdown', (event) => {
    if (event.isTrusted && (event.button === LEFT || isForProgram(terminal, event)))
      screen.setPointerCapture(event.pointerId);
  });
  for (const type of ['contextmenu', 'auxclick'] as const) stage.addEventListener(type, keepFromBrowser, true);
  for (const type of ['contextmenu', 'auxclick', 'mousedown'] as const) stage.addEventListener(type, putFieldUnder);
  return { locate, report, stop: () => drag?.abort() };
}
