// Recognises function keys. The machine's state is the bytes matched so far: a state that starts some key's sequence
// takes another byte, and any other state stops the machine at the longest whole sequence it has passed.
import type { Profile } from '../terminfo/profile.ts';

/** The standard key capabilities without their `k`, in the order of their codes, either side of `kf0` to `kf63`. */
const BEFORE_NUMBERED = 'cud1 cuu1 cub1 cuf1 home bs';
const AFTER_NUMBERED =
  'dl1 il1 dch1 ich1 rmir clr ed el ind ri np pp hts ctab tbc ent - - prt ll a1 a3 b2 c1 c3 cbt beg can clo cmd cpy ' +
  'crt end ext fnd hlp mrk msg mov nxt opn opt prv rdo ref rfr rpl rst res sav BEG CAN CMD CPY CRT DC DL slt END EOL ' +
  'EXT FND HLP HOM IC LFT MSG MOV NXT OPT PRV PRT RDO RPL RIT RES SAV SPD UND spd und mous';
const FIRST_STANDARD = 258;
/** Where ncurses starts for xterm. It leaves the codes just above `KEY_MAX` to programs that define their own keys. */
const FIRST_EXTENDED = 522;

/** The key capabilities that a terminal may have, by code: all the standard ones, then the profile's own. */
export function keyCapabilities({ strings }: Profile): Map<number, string> {
  const numbered = Array.from({ length: 64 }, (_, n) => `f${n}`);
  const standard = [...BEFORE_NUMBERED.split(' '), ...numbered, ...AFTER_NUMBERED.split(' ')].map((name) => `k${name}`);
  const extended = Object.keys(strings).filter((name) => name[0] === 'k' && !standard.includes(name));
  return new Map([
    ...standard.map((name, index) => [FIRST_STANDARD + index, name] as const),
    ...extended.sort().map((name, index) => [FIRST_EXTENDED + index, name] as const),
  ]);
}

/** What the start of some input is. */
export interface Match {
  /** A key's code, or else the first byte. */
  code: number;
  /** How many bytes that is. */
  length: number;
  /** Whether the input ran out on the way to a longer sequence. */
  partial: boolean;
}

/** The byte sequences that stand for keys. Sequences and input hold one byte in each character. */
export class KeyTable {
  /** Change it through {@link bind} only. */
  readonly codes = new Map<string, number>();
  private prefixes: Set<string> | undefined;

  constructor(profile: Profile) {
    for (const [code, name] of keyCapabilities(profile)) {
      const sequence = profile.strings[name];
      if (sequence && !this.codes.has(sequence)) this.bind(sequence, code);
    }
  }

  /** Makes a sequence stand for a code, or with 0 for nothing. */
  bind(sequence: string, code: number): void {
    if (code) this.codes.set(sequence, code);
    else this.codes.delete(sequence);
    this.prefixes = undefined;
  }

  /** Whether `bytes` are the start, but not the whole, of some key's sequence. */
  isPrefix(bytes: string): boolean {
    if (!this.prefixes) {
      this.prefixes = new Set();
      for (const sequence of this.codes.keys()) {
        for (let length = 1; length < sequence.length; length++) this.prefixes.add(sequence.slice(0, length));
      }
    }
    return this.prefixes.has(bytes);
  }

  /** The first key of `input`, which is not empty. */
  match(input: string): Match {
    const found = { code: input.charCodeAt(0), length: 1, partial: true };
    for (let length = 1; found.partial && length <= input.length; length++) {
      const state = input.slice(0, length);
      const code = this.codes.get(state);
      if (code) {
        found.code = code;
        found.length = length;
      }
      found.partial = this.isPrefix(state);
    }
    return found;
  }
}
