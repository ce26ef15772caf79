// How a terminal is taken from one set of attributes and colours to another.
//
// For xterm.js, where every string for that is an ECMA-48 SGR sequence, their parameters are merged into one sequence,
// which either changes only what differs or resets and builds up again, whichever is shorter. For other terminals see
// terminfo/look.ts.
import { A_ALTCHARSET, A_INVIS, A_PROTECT, A_STANDOUT } from '../cells/style.ts';
import { colorSetter } from '../terminfo/colors.ts';
import { compile } from '../terminfo/expand.ts';
import { type Mode, offeredModes } from '../terminfo/look.ts';
import type { Look, Profile } from '../terminfo/profile.ts';
import type { Output } from './output.ts';
import { CSI } from './sequences.ts';

/** The terminal's own foreground or background. */
export const DEFAULT_COLOR = -1;

const SEMICOLON = 0x3b;

/** The attributes that a terminal cannot show together with colour. `ncv` has curses' bits, but for three of them. */
export function notWithColor({ numbers: { ncv = 0 } }: Profile): number {
  const moved = (ncv & 64 ? A_INVIS : 0) | (ncv & 128 ? A_PROTECT : 0) | (ncv & 256 ? A_ALTCHARSET : 0);
  return ((ncv & ~(64 | 128 | 256)) << 16) | moved;
}

/** The parameters of a lone SGR sequence, or '' for anything else. */
const parametersOf = (text: string): string => (text.startsWith(CSI) && /^([\d;:]+)m$/.exec(text.slice(2))?.[1]) || '';

/** The foreground's or the background's colours, as text to send. */
class Ground {
  private readonly expand: (color: number) => string;
  private readonly known: string[] = [];
  /** For direct colour: the text before the red component, and the byte between components. */
  private readonly direct: string;
  private readonly separator: number;
  private readonly reset: string;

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
  /** The attributes that standout is another name for. */
  readonly standout: number;
  private readonly modes: Mode[];
  private readonly foreground: Ground;
  private readonly background: Ground;

  constructor(profile: Profile) {
    this.modes = offeredModes(profile)
      .filter(({ bit }) => bit !== A_STANDOUT)
      .map(({ bit, on, off }) => ({ bit, on: parametersOf(on), off: parametersOf(off) }));
    // `sgr` has the last word on standout: a VT100's is bold as well as reversed.
    const standout = /\[([\d;]+)m/.exec(compile(profile.strings.sgr ?? '')(1))?.[1].split(';');
    this.standout = this.modes.reduce((bits, { bit, on }) => (standout?.includes(on) ? bits | bit : bits), 0);
    const [foreground, background] = [colorSetter(profile, 'f'), colorSetter(profile, 'b')];
    this.foreground = new Ground((color) => parametersOf(foreground(color)), '39');
    this.background = new Ground((color) => parametersOf(background(color)), '49');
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
    return true;
  }

  /** Sends the differences from `from`, or without it a reset and then all of `to`. */
  private send(out: Output, from: Look | undefined, to: Look): void {
    out.control();
    if (!from) out.byte(SEMICOLON);
    const differing = to.attributes ^ (from ? from.attributes : 0);
    if (differing) {
      for (const mode of this.modes) {
        if (!(differing & mode.bit)) continue;
        out.raw(to.attributes & mode.bit ? mode.on : mode.off);
        out.byte(SEMICOLON);
      }
    }
    if (to.foreground !== (from ? from.foreground : DEFAULT_COLOR)) {
      this.foreground.send(out, to.foreground);
      out.byte(SEMICOLON);
    }
    if (to.background !== (from ? from.background : DEFAULT_COLOR)) {
      this.background.send(out, to.background);
      out.byte(SEMICOLON);
    }
    out.length--;
    out.byte(0x6d);
  }
}
