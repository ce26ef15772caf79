// A terminal's attributes and colours, and how its entry says to change them.
import { A_BLINK, A_BOLD, A_DIM, A_INVIS, A_ITALIC, A_REVERSE, A_STANDOUT, A_UNDERLINE } from '../cells/style.ts';
import { colorSetter } from './colors.ts';
import { compile, withoutPadding } from './expand.ts';
import type { Look, Profile } from './profile.ts';

export interface Mode {
  readonly bit: number;
  readonly on: string;
  readonly off: string;
}

const MODES: readonly (readonly [bit: number, on: string, off?: string])[] = [
  [A_BOLD, 'bold'],
  [A_DIM, 'dim'],
  [A_ITALIC | 0, 'sitm', 'ritm'],
  [A_UNDERLINE, 'smul', 'rmul'],
  [A_BLINK, 'blink'],
  [A_REVERSE, 'rev', 'rmso'],
  [A_INVIS, 'invis'],
  [A_STANDOUT, 'smso'],
];

/** The attributes that a terminal can show, with the strings that start and end each. */
export function offeredModes({ strings, numbers }: Profile): Mode[] {
  const plain = (name = ''): string => withoutPadding(strings[name] ?? '');
  // A "magic cookie" terminal spends a cell on each change of attributes, so it gets none.
  if (numbers.xmc) return [];
  return MODES.map(([bit, on, off]) => ({ bit, on: plain(on), off: plain(off) })).filter(({ on }) => on);
}

const MOST_REMEMBERED = 256;
const SGR_PARAMETERS = [A_STANDOUT, A_UNDERLINE, A_REVERSE, A_BLINK, A_DIM, A_BOLD, A_INVIS];

/** What ends all attributes and starts those given. `sgr` is preferred, as some terminals cannot add one to another. */
function attributeSetter(profile: Profile): (attributes: number) => string {
  const { sgr, sgr0, rmso = '', rmul = '' } = profile.strings;
  const expand = compile(sgr ?? '');
  const modes = offeredModes(profile);
  const starts = (attributes: number): string => modes.map(({ bit, on }) => (attributes & bit ? on : '')).join('');
  return (attributes) => {
    if (!sgr || (!attributes && sgr0)) return withoutPadding(sgr0 ?? rmso + rmul) + starts(attributes);
    const parameters = SGR_PARAMETERS.map((bit) => Number((attributes & bit) !== 0));
    return withoutPadding(expand(...parameters)) + starts(attributes & A_ITALIC);
  };
}

/** Remembers as many results as a palette has colours. */
function remembering(spell: (value: number) => string): (value: number) => string {
  const known = new Map<number, string>();
  return (value) => {
    const text = known.get(value) ?? spell(value);
    if (known.size < MOST_REMEMBERED) known.set(value, text);
    return text;
  };
}

/**
 * What takes a terminal from the look `from`, which is undefined if unknown, to a different one. Each capability goes
 * out whole, as it is written.
 */
export function lookChanger(profile: Profile): (from: Look | undefined, to: Look) => string {
  const setAttributes = remembering(attributeSetter(profile));
  const [endItalics, endColors] = ['ritm', 'op'].map((name) => withoutPadding(profile.strings[name] ?? ''));
  const [foreground, background] = [colorSetter(profile, 'f'), colorSetter(profile, 'b')].map(remembering);

  return (from, to) => {
    // Ending colours may end attributes too, and the other way round, so each is followed by all that is wanted.
    const losesColor = !from || (to.foreground & ~from.foreground) < 0 || (to.background & ~from.background) < 0;
    const afresh = losesColor || from.attributes !== to.attributes;
    let text = losesColor ? endColors : '';
    if (from && from.attributes & ~to.attributes & A_ITALIC) text += endItalics;
    if (afresh) text += setAttributes(to.attributes);
    if (to.foreground >= 0 && (afresh || to.foreground !== from.foreground)) text += foreground(to.foreground);
    if (to.background >= 0 && (afresh || to.background !== from.background)) text += background(to.background);
    return text;
  };
}
