// xterm.js reads keys by their deprecated codes, which fit only a US layout, and drops the key after a dead key or
// AltGr. It reads an input method's text on timers, and loses or repeats it when events come in another order or faster.
// Its public hook covers only the keys, and is the page's to use.
import type { Terminal } from '@xterm/xterm';
import { coreOf } from './core.ts';

interface CoreBrowserTerminal {
  _keyDown(): void;
  _keyPress(): void;
  _keyUp(): void;
  _inputEvent(): void;
  _compositionHelper: CompositionHelper;
  _customKeyEventHandler?: (event: KeyboardEvent) => boolean;
  _onKey: Emitter;
  coreService: CoreService;
}

interface CompositionHelper {
  compositionstart(): void;
  compositionupdate(): void;
  compositionend(): void;
}

interface Emitter {
  fire(event: { key: string; domEvent: KeyboardEvent }): void;
}

interface CoreService {
  triggerBinaryEvent(bytes: string): void;
}

const core = coreOf<CoreBrowserTerminal>;

/** Stops xterm.js from acting on keys and on typed or composed text. */
export function silenceKeyboard(terminal: Terminal): void {
  const ignore = (): void => {};
  const own = core(terminal);
  own._keyDown = own._keyPress = own._keyUp = own._inputEvent = ignore;
  const helper = own._compositionHelper;
  helper.compositionstart = helper.compositionupdate = helper.compositionend = ignore;
}

/** Whether a handler given to `attachCustomKeyEventHandler` keeps this event from the terminal. */
export const pageKeepsKey = (terminal: Terminal, event: KeyboardEvent): boolean =>
  core(terminal)._customKeyEventHandler?.(event) === false;

/** Raises the terminal's `onKey`. */
export function announceKey(terminal: Terminal, key: string, domEvent: KeyboardEvent): void {
  core(terminal)._onKey.fire({ key, domEvent });
}

/** As `terminal.input`, for bytes that are not UTF-8, one in each character. */
export function inputBytes(terminal: Terminal, bytes: string): void {
  core(terminal).coreService.triggerBinaryEvent(bytes);
}
