// How a terminal is taken from one set of attributes and colours to another.
//
// Where every string for that is an ECMA-48 SGR sequence, their parameters are merged into one sequence, which either
// changes only what differs or resets and builds up again, whichever is shorter. Elsewhere the strings go out whole.

import { A_BLINK, A_BOLD, A_DIM, A_INVIS, A_ITALIC, A_REVERSE, A_STANDOUT, A_UNDERLINE } from '../cells/style.ts';
import { colorSetter } from '../terminfo/colors.ts';
import { compile, withoutPadding } from '../terminfo/expand.ts';
import type { Profile } from '../terminfo/profile.ts';
import type { Output } from './output.ts';
import { CSI } from './sequences.ts';

/** The terminal's own foreground or background. */
export const DEFAULT_COLOR = -1;

/** Attributes and colours as the terminal knows them. */
export interface Look {
  attributes: number;
  foreground: number;
  background: number;
}

interface Mode {
  readonly bit: number;
  readonly on: string;
  readonly off: string;
}

const SEMICOLON = 0x3b;

/** The parameters of a lone SGR sequence, or '' for anything else. */
const parametersOf = (text: string): string => (text.startsWith(CSI) && /^([\d;:]+)m$/.exec(text.slice(2))?.[1]) || '';

/** The foreground's or the background's colours, as text to send. */
class Ground {
  private readonly expand: (color: number) => string;
  private readonly known: string[] = [];
  /** For direct colour: the text before the red component, and the byte between components. */
  private readonly direct: string;
  private readonly separator: number;
  readonly reset: string;

  constructor(expand: (color: number) => string, reset: string) {
    const sample = /^(.*[:;])1([:;])2\2(?:3)$/.exec(expand(0x010203));
    this.expand = expand;
    this.reset = reset;
    this.direct = sample?.[1] ?? '';
    this.separator = sample?.[2].charCodeAt(0) ?? 0;
  }

  send(out: Output, color: number): void {
    if (color < 0) {
      out.raw(this.reset);
    } else if (color < 256) {
      this.known[color] ??= this.expand(color);
      out.raw(this.known[color]);
    } else if (this.direct) {
      out.raw(this.direct);
      for (let shift = 16; shift >= 0; shift -= 8) {
        out.number((color >> shift) & 0xff);
        if (shift) out.byte(this.separator);
      }
    } else {
      out.raw(this.expand(color));
    }
  }
}

export class Rendition {
  /** The attributes that the terminal can show. */
  readonly supported: number = 0;
  /** The attributes that it cannot show together with colour. */
  readonly notWithColor: number;
  /** The attributes that standout is another name for, if it is. */
  readonly standout: number = A_STANDOUT;
  /** Whether changes go out as one SGR sequence. */
  readonly merges: boolean;
  private readonly reset: string;
  private readonly modes: Mode[] = [];
  private readonly foreground: Ground;
  private readonly background: Ground;

  constructor(profile: Profile) {
    const { strings, numbers } = profile;
    const plain = (name: string): string => withoutPadding(strings[name] ?? '');
    const colors = [colorSetter(profile, 'f'), colorSetter(profile, 'b')];
    const names: [number, string, string][] = [
      [A_BOLD, 'bold', ''],
      [A_DIM, 'dim', ''],
      [A_ITALIC | 0, 'sitm', 'ritm'],
      [A_UNDERLINE, 'smul', 'rmul'],
      [A_BLINK, 'blink', ''],
      [A_REVERSE, 'rev', plain('rev') === plain('smso') ? 'rmso' : ''],
      [A_INVIS, 'invis', ''],
      [A_STANDOUT, 'smso', ''],
    ];
    // A "magic cookie" terminal spends a cell on each change of attributes, so it gets none.
    const offered = numbers.xmc ? [] : names.filter(([, on]) => plain(on));
    const reset = plain('sgr0') || plain('rmso') + plain('rmul');
    const samples = [...offered.map(([, on]) => plain(on)), colors[0](1), colors[1](1)];
    this.merges = /\[0?(;10)?m/.test(reset) && samples.every((text) => !text || parametersOf(text));
    const spell = this.merges ? parametersOf : (text: string): string => text;
    // `sgr` has the last word on standout: a VT100's is bold as well as reversed.
    const standout = (this.merges && /\[([\d;]+)m/.exec(compile(strings.sgr ?? '')(1))?.[1].split(';')) || [
      spell(plain('smso')),
    ];
    for (const [bit, onName, offName] of offered) {
      const on = spell(plain(onName));
      const off = parametersOf(plain(offName));
      const twins = bit === A_STANDOUT ? this.modes.filter((mode) => standout.includes(mode.on)) : [];
      if (twins.length > 0) this.standout = twins.reduce((bits, mode) => bits | mode.bit, 0);
      else this.modes.push({ bit, on, off: this.merges && /^2\d$/.test(off) ? off : '' });
      this.supported |= bit;
    }
    const separate = plain('op') === `${CSI}39;49m`;
    this.reset = reset + plain('op');
    this.notWithColor = ((numbers.ncv ?? 0) & 0xbf) << 16;
    this.foreground = new Ground((color) => spell(colors[0](color)), separate ? '39' : '');
    this.background = new Ground((color) => spell(colors[1](color)), separate ? '49' : '');
  }

  /** Sends the shortest change from the look `from`, which is undefined if unknown, to a different look. */
  change(out: Output, from: Look | undefined, to: Look): void {
    const start = out.length;
    if (!from || !this.canReach(from, to)) {
      this.send(out, undefined, to);
      return;
    }
    this.send(out, from, to);
    const drops = from.attributes & ~to.attributes || (to.foreground & ~from.foreground) < 0;
    if (!drops && (to.background & ~from.background) >= 0) return;
    const stepwise = out.length - start;
    out.length = start;
    this.send(out, undefined, to);
    if (out.length - start <= stepwise) return;
    out.length = start;
    this.send(out, from, to);
  }

  /** Whether everything that has to be turned off can be, without a reset. */
  private canReach(from: Look, to: Look): boolean {
    const dropped = from.attributes & ~to.attributes;
    if (dropped) for (const mode of this.modes) if (dropped & mode.bit && !mode.off) return false;
    if (this.merges && this.foreground.reset) return true;
    return (to.foreground >= 0 || from.foreground < 0) && (to.background >= 0 || from.background < 0);
  }

  /** Sends the differences from `from`, or without it a reset and then all of `to`. */
  private send(out: Output, from: Look | undefined, to: Look): void {
    const { merges } = this;
    if (merges) out.control();
    if (!from && merges) out.byte(SEMICOLON);
    else if (!from) out.raw(this.reset);
    const differing = to.attributes ^ (from ? from.attributes : 0);
    if (differing) {
      for (const mode of this.modes) {
        if (!(differing & mode.bit)) continue;
        out.raw(to.attributes & mode.bit ? mode.on : mode.off);
        if (merges) out.byte(SEMICOLON);
      }
    }
    if (to.foreground !== (from ? from.foreground : DEFAULT_COLOR)) {
      this.foreground.send(out, to.foreground);
      if (merges) out.byte(SEMICOLON);
    }
    if (to.background !== (from ? from.background : DEFAULT_COLOR)) {
      this.background.send(out, to.background);
      if (merges) out.byte(SEMICOLON);
    }
    if (!merges) return;
    out.length--;
    out.byte(0x6d);
  }
}
