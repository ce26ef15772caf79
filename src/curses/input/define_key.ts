import { decodeBytes } from '../../input/utf8.ts';
import type { Keyboard } from '../../screen/keyboard.ts';
import { screen } from '../../screen/state.ts';
import { ERR, isInteger, OK, type Status } from '../../screen/status.ts';
import { byteText, toUtf8 } from '../../terminfo/encoding.ts';

/** The sequences of the keys that `keyok` has turned off. */
const turnedOff = /* @__PURE__ */ new WeakMap<Keyboard, Map<number, string[]>>();

function sequencesOf(code: number): string[] {
  return [...(screen?.keyboard.keys.codes ?? [])].filter((entry) => entry[1] === code).map((entry) => entry[0]);
}

/**
 * Has reads under {@link keypad} give `code` for the sequence `definition`. A null definition removes all the sequences
 * of `code`, and a code of 0 or less removes `definition`. `ERR` if one sequence would be the start of another.
 */
export function define_key(definition: string | null, code: number): Status {
  if (!screen || !isInteger(code)) return ERR;
  const { keys } = screen.keyboard;
  if (definition === null) {
    const sequences = sequencesOf(code);
    for (const sequence of sequences) keys.bind(sequence, 0);
    return sequences.length ? OK : ERR;
  }
  if (typeof definition !== 'string' || !definition) return ERR;
  const sequence = byteText(toUtf8(definition));
  if (!keys.codes.has(sequence) && (code <= 0 || key_defined(definition) !== 0)) return ERR;
  keys.bind(sequence, Math.max(code, 0));
  return OK;
}

/** The code of the key that `definition` starts with, 0 if none, or `ERR` if it is only the start of longer sequences. */
export function key_defined(definition: string | null): number {
  if (!screen || typeof definition !== 'string') return ERR;
  if (!definition) return 0;
  const { keys } = screen.keyboard;
  const bytes = byteText(toUtf8(definition));
  const { length, partial } = keys.match(bytes);
  return keys.codes.get(bytes.slice(0, length)) ?? (partial ? ERR : 0);
}

/** The sequence number `index`, counting from 0, that gives `code`, or `null` if there are not that many. */
export function keybound(code: number, index: number): string | null {
  const sequence = isInteger(index) ? sequencesOf(code)[index] : undefined;
  return sequence === undefined ? null : decodeBytes(sequence);
}

/** Turns the recognition of one key off, so that its bytes come through, or on again. `ERR` if that changes nothing. */
export function keyok(code: number, enabled: boolean): Status {
  if (!screen) return ERR;
  const { keyboard } = screen;
  const off = turnedOff.get(keyboard) ?? new Map<number, string[]>();
  turnedOff.set(keyboard, off);
  const sequences = enabled ? off.get(code) : sequencesOf(code);
  if (!sequences?.length) return ERR;
  for (const sequence of sequences) keyboard.keys.bind(sequence, enabled ? code : 0);
  if (enabled) off.delete(code);
  else off.set(code, [...(off.get(code) ?? []), ...sequences]);
  return OK;
}

/** Whether some sequence of the terminal's gives `code`. */
export function has_key(code: number): boolean {
  return sequencesOf(code).length > 0;
}
