// xterm.js encodes most keys as the xterm profiles expect. This file takes the rest: keys that a profile spells in
// another way, keys that xterm.js ignores or keeps for itself, and keys that must be kept from, or left to, the browser.
import type { Terminal } from '@xterm/xterm';
import { findProfile } from '../../terminfo/profiles.ts';
import { copyOnKey } from './clipboard.ts';
import type { Receiver } from './receiver.ts';

type Names = Record<string, string | undefined>;

/** Capabilities by `KeyboardEvent.key`. */
const CURSOR_KEYS: Names = {
  ArrowLeft: 'kcub1',
  ArrowDown: 'kcud1',
  ArrowUp: 'kcuu1',
  ArrowRight: 'kcuf1',
  Home: 'khome',
  End: 'kend',
};

/** Capabilities by `KeyboardEvent.code`, less its "Numpad". The digits go by their place on the pad. */
const KEYPAD: Names = {
  ...Object.fromEntries('kpZRO kc1 kc2 kc3 kb1 kb2 kb3 ka1 ka2 ka3'.split(' ').entries()),
  Enter: 'kent',
  Add: 'kpADD',
  Subtract: 'kpSUB',
  Multiply: 'kpMUL',
  Divide: 'kpDIV',
  Decimal: 'kpDOT',
  Comma: 'kpCMA',
};

/** The keys whose modifiers xterm.js drops, by their number in `CSI number ; modifiers ~`. */
const EDITING_KEYS: Names = { Insert: '2', PageUp: '5', PageDown: '6' };

/** The capability for a key of the numeric keypad in application mode. As in xterm, Num Lock overrides the mode. */
function keypadCapability(event: KeyboardEvent): string | undefined {
  const { key, code, shiftKey } = event;
  // A Mac has no Num Lock, and its keypad is always numeric.
  if (!code.startsWith('Numpad') || event.getModifierState('NumLock') || /^Mac/.test(navigator.platform)) return;
  if (/^(Arrow|Insert|Delete)/.test(key)) return;
  return code === 'Numpad5' && shiftKey ? 'kbeg' : KEYPAD[code.slice(6)];
}

/** What a key sends, or undefined if xterm.js has it right. */
function encode(event: KeyboardEvent, terminal: Terminal, strings: Names, behind: boolean): string | undefined {
  const { key, shiftKey, altKey, ctrlKey } = event;
  const modifiers = +shiftKey + 2 * +altKey + 4 * +ctrlKey;
  const onKeypad = strings[keypadCapability(event) ?? ''];
  if (onKeypad && modifiers < 2 && terminal.modes.applicationKeypadMode) return onKeypad;
  if (modifiers) return EDITING_KEYS[key] && `\x1b[${EDITING_KEYS[key]};${modifiers + 1}~`;
  if (key === 'Backspace') return strings.kbs;
  if (key === 'F11') return strings.kf11 ?? strings.kf0;
  if (/^F\d/.test(key)) return strings[`k${key.toLowerCase()}`];
  // Nearly every program asks for application mode, and would not know these keys in their other form.
  return behind ? strings[CURSOR_KEYS[key] ?? ''] : undefined;
}

export function handleKeys(terminal: Terminal, term: string, program: Receiver): void {
  const strings = findProfile(term)?.strings ?? {};

  terminal.attachCustomKeyEventHandler((event) => {
    // 229 is the code of any key that an input method has taken.
    if (event.type !== 'keydown' || event.isComposing || event.keyCode === 229 || event.metaKey) return true;
    const { key, code, shiftKey, altKey, ctrlKey } = event;
    const pastes = code === 'Insert' && shiftKey && !ctrlKey && !altKey;
    if (copyOnKey(terminal, event)) event.preventDefault();
    else if (program.running() && !pastes) {
      // In screen-reader mode xterm.js lets the browser act on these too, so that F5 would reload the page.
      if (/^(F\d|Arrow|Page|Home|End|Tab)/.test(key)) event.preventDefault();
      const sequence = encode(event, terminal, strings, program.behind());
      if (!sequence) return true;
      event.preventDefault();
      event.stopPropagation();
      terminal.input(sequence);
    }
    return false;
  });
}
