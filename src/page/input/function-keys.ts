// What the keys that type no character send: the profile's string for the key, or where it has none, xterm's.
import { ESC, type Key } from './key.ts';

/** What decides a key's spelling. */
export interface Spelling {
  /** The profile's string capabilities. */
  strings: Record<string, string | undefined>;
  /** Whether the cursor keys, and the numeric keypad, are in application mode. */
  cursorMode: boolean;
  keypadMode: boolean;
}

/**
 * For each key: how xterm's sequence ends, with a letter or with a number and `~`; its capabilities; and the name that
 * its capabilities have with modifiers. A VT220 has Find and Select where a PC has Home and End.
 */
const EDITING_KEYS: Record<string, [end: string, plain: string[], modified: string]> = {
  ArrowUp: ['A', ['kcuu1'], 'kUP'],
  ArrowDown: ['B', ['kcud1'], 'kDN'],
  ArrowRight: ['C', ['kcuf1'], 'kRIT'],
  ArrowLeft: ['D', ['kcub1'], 'kLFT'],
  Home: ['H', ['khome', 'kfnd'], 'kHOM'],
  End: ['F', ['kend', 'kslt'], 'kEND'],
  Insert: ['2', ['kich1'], 'kIC'],
  Delete: ['3', ['kdch1'], 'kDC'],
  PageUp: ['5', ['kpp'], 'kPRV'],
  PageDown: ['6', ['knp'], 'kNXT'],
};
const SHIFTED_ARROWS: Record<string, string> = { ArrowUp: 'kri', ArrowDown: 'kind' };

/** How xterm's F1 to F12 end, and the modifiers that make them F1 to F12, F13 to F24 and so on. */
const NUMBERED_ENDS = 'P Q R S 15 17 18 19 20 21 23 24'.split(' ');
const NUMBERED_MODIFIERS = [1, 2, 5, 6, 3, 4];

/** Capabilities by `KeyboardEvent.code`, less its "Numpad". The digits go by their place on the pad. */
const KEYPAD: Record<string, string> = {
  ...Object.fromEntries('kpZRO kc1 kc2 kc3 kb1 kb2 kb3 ka1 ka2 ka3'.split(' ').entries()),
  Enter: 'kent',
  Add: 'kpADD',
  Subtract: 'kpSUB',
  Multiply: 'kpMUL',
  Divide: 'kpDIV',
  Decimal: 'kpDOT',
  Comma: 'kpCMA',
};

/** xterm's number for the modifiers: 1, plus 1 for Shift, 2 for Alt and 4 for Ctrl. */
const modifierOf = ({ shiftKey, altKey, ctrlKey }: Key): number =>
  1 + (shiftKey ? 1 : 0) + (altKey ? 2 : 0) + (ctrlKey ? 4 : 0);

function asXterm(end: string, modifier: number): string {
  if (+end) return `${ESC}[${end}${modifier > 1 ? `;${modifier}` : ''}~`;
  return modifier > 1 ? `${ESC}[1;${modifier}${end}` : `${ESC}O${end}`;
}

/** As in xterm, Num Lock overrides application mode. A profile with no `smkx` has only the one mode. */
function keypadKey(press: Key, { strings, keypadMode }: Spelling): string | undefined {
  const { key, code, shiftKey, numLock } = press;
  if (!code?.startsWith('Numpad') || numLock || modifierOf(press) > 2 || (strings.smkx && !keypadMode)) return;
  if (/^(Arrow|Insert|Delete)/.test(key)) return;
  return strings[code === 'Numpad5' && shiftKey ? 'kbeg' : KEYPAD[code.slice(6)]];
}

function editingKey(press: Key, { strings, cursorMode }: Spelling): string | undefined {
  if (!Object.hasOwn(EDITING_KEYS, press.key)) return;
  const [end, plain, modified] = EDITING_KEYS[press.key];
  const modifier = modifierOf(press);
  const names = [plain, [SHIFTED_ARROWS[press.key], modified]][modifier - 1] ?? [modified + modifier];
  const sequence = names.map((name) => strings[name]).find(Boolean) ?? asXterm(end, modifier);
  // A profile names its keys as they are after `smkx`.
  const awaitsMode = modifier === 1 && !cursorMode && strings.smkx?.includes('?1h');
  return awaitsMode ? sequence.replace(`${ESC}O`, `${ESC}[`) : sequence;
}

function numberedKey(press: Key, { strings }: Spelling): string | undefined {
  const number = Number(/^F(\d+)$/.exec(press.key)?.[1]);
  if (!number) return;
  const modifier = modifierOf(press);
  const dozen = NUMBERED_MODIFIERS.indexOf(modifier);
  const name = dozen < 0 ? '' : `kf${number + 12 * dozen}`;
  const end = NUMBERED_ENDS[number - 1];
  // F11 stands in for the F0 that no keyboard has.
  return strings[name] ?? (name === 'kf11' ? strings.kf0 : undefined) ?? (end && asXterm(end, modifier));
}

function controlKey({ key, shiftKey, altKey, ctrlKey }: Key, { strings }: Spelling): string | undefined {
  const prefix = altKey ? ESC : '';
  if (key === 'Enter') return `${prefix}\r`;
  if (key === 'Escape') return prefix + ESC;
  if (key === 'Tab') return prefix + (shiftKey ? (strings.kcbt ?? `${ESC}[Z`) : '\t');
  return key === 'Backspace' ? prefix + (ctrlKey ? '\b' : (strings.kbs ?? '\x7f')) : undefined;
}

/** The bytes that a key sends, one in each character, or undefined if it is no function key. */
export const spellFunctionKey = (press: Key, spelling: Spelling): string | undefined =>
  keypadKey(press, spelling) ??
  editingKey(press, spelling) ??
  numberedKey(press, spelling) ??
  controlKey(press, spelling);
