// The bytes that a terminal sends for a key, given by name or by its `KEY_*` code.
import { keyCapabilities } from '../input/keys.ts';
import type { Profile } from '../terminfo/profile.ts';

type Names = Record<string, string | undefined>;

const PLAIN_KEYS: Names = { Enter: '\r', Tab: '\t', Escape: '\x1b', Space: ' ' };

const CAPABILITIES: Names = {
  ArrowUp: 'kcuu1',
  ArrowDown: 'kcud1',
  ArrowLeft: 'kcub1',
  ArrowRight: 'kcuf1',
  Home: 'khome',
  End: 'kend',
  PageUp: 'kpp',
  PageDown: 'knp',
  Insert: 'kich1',
  Delete: 'kdch1',
  Backspace: 'kbs',
};

function capability({ names, strings }: Profile, name: string | undefined, key: string | number): string {
  const sequence = strings[name ?? ''];
  if (!sequence) throw new Error(`A ${names[0]} terminal has no key ${key}`);
  return sequence;
}

function unmodified(name: string, profile: Profile): string {
  if ([...name].length === 1) return name;
  if (Object.hasOwn(PLAIN_KEYS, name)) return PLAIN_KEYS[name] as string;
  if (Object.hasOwn(CAPABILITIES, name)) return capability(profile, CAPABILITIES[name], name);
  if (/^F\d+$/.test(name)) return capability(profile, `k${name.toLowerCase()}`, name);
  const known = Object.keys({ ...PLAIN_KEYS, ...CAPABILITIES }).join(', ');
  throw new Error(`Unknown key "${name}". Give one character, F1 to F12, or one of ${known}; type() takes text`);
}

function withControl(character: string): string {
  if (/^[ @-_a-z]$/.test(character)) return String.fromCharCode(character.charCodeAt(0) & 0x1f);
  return character === '\x7f' ? '\b' : character;
}

function byName(key: string, profile: Profile): string {
  const [, held, name] = /^((?:(?:Shift|Alt|Control|Ctrl)\+)*)(.*)$/s.exec(key) as string[];
  const [shift, alt, control] = [/Shift/, /Alt/, /Control|Ctrl/].map((modifier) => modifier.test(held));
  if (shift && name === 'Tab') return capability(profile, 'kcbt', key);
  const sequence = unmodified(name, profile);
  if (!held) return sequence;
  const [, number, final] = /^.[[O](\d*)(.)$/.exec(sequence) ?? [];
  if (final) return `\x1b[${number || 1};${1 + +shift + 2 * +alt + 4 * +control}${final}`;
  const character = shift ? sequence.toUpperCase() : sequence;
  return (alt ? '\x1b' : '') + (control ? withControl(character) : character);
}

/** What `key` sends. The cursor keys send what the profile says only in application mode, which `keypad` turns on. */
export function encodeKey(key: string | number, profile: Profile, applicationMode: boolean): string {
  const sequence =
    typeof key === 'string' ? byName(key, profile) : capability(profile, keyCapabilities(profile).get(key), key);
  return !applicationMode && sequence[0] === '\x1b' ? sequence.replace(/O(?=[A-DFH]$)/, '[') : sequence;
}
