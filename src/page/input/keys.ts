// Decides whose each key is. One that the terminal takes is kept from the page, from its press to its release.
import type { Terminal } from '@xterm/xterm';
import { hasFocus, windowOf } from '../dom.ts';
import { announceKey, pageKeepsKey, silenceKeyboard } from '../xterm/keyboard.ts';
import { spellCharacter, TYPED_BY_BROWSER } from './characters.ts';
import { clipboardAction, copySelection } from './clipboard.ts';
import { currentSystem, type Key, keyOf } from './key.ts';
import type { TextInput } from './text.ts';
import type { Typist } from './typist.ts';

/** The `keyCode` of any key that an input method has taken. */
const INPUT_METHOD = 229;
const KEY_EVENTS = ['keydown', 'keypress', 'keyup'] as const;

/** A key is left to the page; or used up; or the terminal's, but for the browser to act on, by typing or otherwise. */
type Outcome = 'page' | 'used' | 'types' | 'browser';

export interface KeyOptions {
  typist: Typist;
  text: TextInput;
  running(): boolean;
  /** The option as it was given, since xterm.js cannot tell "false" from "not said". */
  macOptionIsMeta?: boolean;
}

/** Hears the field's keys on its window, ahead of the listeners that the page has on the way down. Returns "stop". */
function listenFirst(textarea: HTMLTextAreaElement, listener: (event: KeyboardEvent) => void): () => void {
  let last: Event | undefined;
  let onWindow = new AbortController();
  function once(event: KeyboardEvent): void {
    if (event !== last) listener(event);
    last = event;
  }
  // The terminal may have moved to another window since it last had the focus.
  textarea.addEventListener('focus', () => {
    onWindow.abort();
    onWindow = new AbortController();
    const options = { capture: true, signal: onWindow.signal };
    for (const type of KEY_EVENTS)
      windowOf(textarea).addEventListener(type, (event) => hasFocus(textarea) && once(event), options);
  });
  for (const type of KEY_EVENTS) textarea.addEventListener(type, once, true);
  return () => onWindow.abort();
}

/** Returns "stop". */
export function handleKeys(terminal: Terminal, { typist, text, running, macOptionIsMeta }: KeyOptions): () => void {
  const system = currentSystem();
  /** What became of each key that is down, by its code. */
  const outcomes = new Map<string, Outcome>();
  let afterDeadKey = false;
  /** The code of the AltGr key, once it has been seen. */
  let altGraphCode: string | undefined;

  function optionIsAlt(): boolean | undefined {
    return (
      terminal.options.macOptionIsMeta || (outcomes.has('AltRight') || macOptionIsMeta === false ? false : undefined)
    );
  }

  function isForInputMethod({ key, keyCode, altKey }: KeyboardEvent): boolean {
    if (keyCode !== INPUT_METHOD) return text.drafting && (key === 'Backspace' || key === 'Escape');
    // A Mac gives that code to keys with Option that start no composition, too.
    return text.composing || !(system === 'mac' && altKey);
  }

  function sendKey(key: Key, event: KeyboardEvent): Outcome {
    // A screen reader speaks a character when it comes into the field, and when it goes.
    const spoken = terminal.options.screenReaderMode && !key.ctrlKey && !key.altKey;
    if (spoken && key.key === 'Backspace' && text.erasable) return 'browser';
    if (typist.isFunctionKey(key)) {
      text.flush();
      typist.press(key, event);
      return 'used';
    }
    const typed = spellCharacter(key, { system, optionIsAlt: optionIsAlt() });
    if (typed === undefined) return 'page';
    if (typed === TYPED_BY_BROWSER || (typed === key.key && (afterDeadKey || spoken))) {
      afterDeadKey ||= key.key === 'Dead' || !!key.altGraph;
      return 'types';
    }
    text.flush();
    typist.type(typed, event);
    return 'used';
  }

  function keyDown(event: KeyboardEvent): Outcome {
    const key = keyOf(event);
    if (key.key === 'AltGraph') altGraphCode = key.code;
    key.altGraph ||= !!altGraphCode && outcomes.has(altGraphCode);
    // Some input methods never say that they have finished.
    if (text.composing && event.isTrusted && !event.isComposing && key.keyCode !== INPUT_METHOD) text.finish();
    if (isForInputMethod(event)) return 'types';
    const action = clipboardAction(key, event.metaKey, system);
    if (action === 'paste') return 'browser';
    if (action === 'select' || (action === 'copy' && terminal.hasSelection())) {
      if (action === 'select') terminal.selectAll();
      else copySelection(terminal);
      return 'used';
    }
    const leaves = key.key === 'Escape' && key.shiftKey;
    // Ctrl+Shift+C is meant to copy, and must not interrupt the program because nothing was selected.
    const copiesNothing = action === 'copy' && key.shiftKey && key.key !== 'Insert';
    return event.metaKey || leaves || copiesNothing || !running() ? 'page' : sendKey(key, event);
  }

  /** Several characters at once are left to the field: Safari repeats a dead key's accent among them. */
  function keyPress(event: KeyboardEvent): void {
    if (!/^\P{Cc}$/u.test(event.key)) return;
    const typed = event.key.length === 1 && event.charCode ? String.fromCharCode(event.charCode) : event.key;
    afterDeadKey = false;
    if (terminal.options.screenReaderMode) announceKey(terminal, typed, event);
    else {
      event.preventDefault();
      text.flush();
      typist.type(typed, event);
    }
  }

  silenceKeyboard(terminal);
  const textarea = terminal.textarea as HTMLTextAreaElement;
  textarea.addEventListener('input', () => {
    afterDeadKey = false;
  });
  textarea.addEventListener('blur', () => outcomes.clear());
  return listenFirst(textarea, (event) => {
    const { type, code } = event;
    const kept = pageKeepsKey(terminal, event);
    if (type === 'keydown') outcomes.set(code, kept ? 'page' : keyDown(event));
    const outcome = outcomes.get(code) ?? (type === 'keypress' ? 'types' : 'page');
    if (type === 'keyup') outcomes.delete(code);
    if (outcome === 'page') return;
    event.stopPropagation();
    if (outcome === 'used') event.preventDefault();
    else if (outcome === 'types' && type === 'keypress' && !kept) keyPress(event);
  });
}
