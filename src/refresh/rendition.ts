// How a terminal is taken from one set of attributes and colours to another.
//
// For xterm.js, where every string for that is an ECMA-48 SGR sequence, their parameters are merged into one sequence,
// which either changes only what differs or resets and builds up again, whichever is shorter. For other terminals see
// terminfo/look.ts.
import { A_ALTCHARSET, A_BOLD, A_INVIS, A_PROTECT, A_REVERSE, A_STANDOUT } from '../cells/style.ts';
import { colorSetter } from '../terminfo/colors.ts';
import { type Mode, offeredModes } from '../terminfo/look.ts';
import type { Look, Profile } from '../terminfo/profile.ts';
import type { Output } from './output.ts';

/** The terminal's own foreground or background. */
export const DEFAULT_COLOR = -1;

const COLON = 0x3a;
const SEMICOLON = 0x3b;

/** The attributes that a terminal cannot show together with colour. `ncv` has curses' bits, but for three of them. */
export function notWithColor({ numbers: { ncv = 0 } }: Profile): number {
  const moved = (ncv & 64 ? A_INVIS : 0) | (ncv & 128 ? A_PROTECT : 0) | (ncv & 256 ? A_ALTCHARSET : 0);
  return ((ncv & ~(64 | 128 | 256)) << 16) | moved;
}

/** The parameters of an SGR sequence. */
const parametersOf = (text: string): string => text.slice(2, -1);

/** The foreground's (layer 3) or the background's (layer 4) colours, as parameters to send. */
class Ground {
  private readonly expand: (color: number) => string;
  private readonly known: string[] = [];
  private readonly reset: string;
  private readonly direct: string;

  constructor(expand: (color: number) => string, layer: number) {
    this.expand = expand;
    this.reset = `${layer}9`;
    this.direct = `${layer}8:2:`;
  }

  send(out: Output, color: number): void {
    if (color < 0) {
      out.raw(this.reset);
    } else if (color < 256) {
      this.known[color] ??= parametersOf(this.expand(color));
      out.raw(this.known[color]);
    } else {
      out.raw(this.direct);
      for (let shift = 16; shift >= 0; shift -= 8) {
        out.byte(COLON);
        out.number((color >> shift) & 0xff);
      }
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
    // A VT100's standout is bold as well as reversed.
    this.standout = profile.names[0] === 'vt100' ? A_REVERSE | A_BOLD : A_REVERSE;
    this.foreground = new Ground(colorSetter(profile, 'f'), 3);
    this.background = new Ground(colorSetter(profile, 'b'), 4);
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
