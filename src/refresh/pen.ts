import { SPACE } from '../cells/glyph.ts';
import { A_ALTCHARSET, A_BLINK, A_ITALIC, A_REVERSE, A_STANDOUT, A_UNDERLINE, pairOf } from '../cells/style.ts';
import type { Look } from '../terminfo/profile.ts';
import type { Abilities } from './abilities.ts';
import { isPlainInLineSet } from './line-drawing.ts';
import type { Output } from './output.ts';
import type { Palette } from './palette.ts';
import { DEFAULT_COLOR } from './rendition.ts';

/** The attributes that show on a space. Without them, only its background does. */
const SHOWS_ON_SPACE = A_STANDOUT | A_UNDERLINE | A_REVERSE;
/** The Linux console shows blinking as a bright background, and GNU screen shows italics as reverse video. */
const MAY_SHOW_ON_SPACE = A_BLINK | A_ITALIC;
/** No cell has this style in practice; it only has to miss the shortcut in {@link Pen.use}. */
const NO_STYLE = -1;

/** The style and character set that the terminal draws with. They carry over from one update to the next. */
export class Pen implements Look {
  attributes = 0;
  foreground = DEFAULT_COLOR;
  background = DEFAULT_COLOR;
  /** Whether the line-drawing set is in use. */
  drawingLines = false;
  known = false;
  /** A style that is known to be the present look, to skip the look-up. */
  private style = NO_STYLE;
  private readonly next: Look = { attributes: 0, foreground: 0, background: 0 };
  private readonly can: Abilities;
  private readonly showsOnSpace: number;
  private readonly palette: Palette;
  private readonly out: Output;

  constructor(can: Abilities, palette: Palette, out: Output) {
    this.can = can;
    this.showsOnSpace = SHOWS_ON_SPACE | (can.cautious ? MAY_SHOW_ON_SPACE : 0);
    this.palette = palette;
    this.out = out;
  }

  /** Stops trusting the terminal's style, so that the next one is sent whole. */
  forget(): void {
    this.known = false;
    this.style = NO_STYLE;
  }

  /** For when styles have come to mean other colours. */
  recolored(): void {
    this.style = NO_STYLE;
  }

  /** Whether a cell with `glyph` looks the same in both styles. */
  alike(glyph: number, one: number, other: number): boolean {
    const { palette } = this;
    if (palette.background(pairOf(one)) !== palette.background(pairOf(other))) return false;
    if (glyph === SPACE && !((one | other) & this.showsOnSpace)) return true;
    const mine = this.visible(one);
    const theirs = this.visible(other);
    if (glyph === SPACE && !((mine | theirs) & this.showsOnSpace)) return true;
    if (mine !== theirs || (one ^ other) & A_ALTCHARSET) return false;
    return palette.foreground(pairOf(one)) === palette.foreground(pairOf(other));
  }

  /** Whether a space in this style shows nothing but its background. */
  isBare(style: number): boolean {
    return !(style & this.showsOnSpace && this.visible(style) & this.showsOnSpace);
  }

  /** Whether the terminal's erasing can make a space in this style. */
  canErase(style: number): boolean {
    return this.isBare(style) && (this.can.erasesInColor || this.palette.background(pairOf(style)) < 0);
  }

  /** Whether the pen, as it is, draws such a cell properly. */
  fits(glyph: number, style: number): boolean {
    if (style === this.style) return style !== NO_STYLE;
    if (!this.known || this.palette.background(pairOf(style)) !== this.background) return false;
    const attributes = this.visible(style);
    if (glyph === SPACE && !((attributes | this.attributes) & this.showsOnSpace)) return true;
    return attributes === this.attributes && this.palette.foreground(pairOf(style)) === this.foreground;
  }

  use(style: number): void {
    if (style === this.style && style !== NO_STYLE) return;
    const pair = pairOf(style);
    this.become(this.visible(style), this.palette.foreground(pair), this.palette.background(pair));
    this.style = style;
  }

  /** Gets ready to type or erase spaces in `style`; if that takes a change, makes it one that suits `later` too. */
  useForSpace(style: number, later: number): void {
    if (this.fits(SPACE, style)) return;
    const background = this.palette.background(pairOf(style));
    if (later !== style && this.alike(SPACE, style, later)) {
      this.use(later);
    } else if (this.known && background >= 0 && !((this.attributes | style) & this.showsOnSpace)) {
      this.become(this.attributes, this.foreground, background);
      this.style = NO_STYLE;
    } else {
      this.use(style);
    }
  }

  useLines(wanted: boolean): void {
    if (wanted === this.drawingLines) return;
    this.out.raw(wanted ? this.can.enterLines : this.can.exitLines);
    this.drawingLines = wanted;
  }

  /** Leaves the line-drawing set, unless the character `code` is sure to be itself in it. */
  prepareFor(code: number): void {
    if (this.drawingLines && (this.can.cautious || (code < 0x80 && !isPlainInLineSet(code)))) this.useLines(false);
  }

  /** The attributes that the terminal cannot show in the colours of `style`. */
  barred(style: number): number {
    const { can, palette } = this;
    if (!can.notWithColor) return 0;
    return (palette.foreground(pairOf(style)) & palette.background(pairOf(style))) >= 0 ? can.notWithColor : 0;
  }

  /** Goes back to the terminal's normal style. */
  normal(): void {
    this.become(0, DEFAULT_COLOR, DEFAULT_COLOR);
    this.style = NO_STYLE;
  }

  private visible(style: number): number {
    const { can } = this;
    const attributes = style & can.attributes & ~this.barred(style);
    return attributes & A_STANDOUT && can.rendition ? (attributes ^ A_STANDOUT) | can.rendition.standout : attributes;
  }

  private become(attributes: number, foreground: number, background: number): void {
    const { next, known } = this;
    if (known && attributes === this.attributes && foreground === this.foreground && background === this.background) {
      return;
    }
    // A reset that is sent whole may or may not leave the line-drawing set.
    if (this.can.cautious) this.useLines(false);
    next.attributes = attributes;
    next.foreground = foreground;
    next.background = background;
    const from = known ? this : undefined;
    if (this.can.changeLook) this.out.raw(this.can.changeLook(from, next));
    else this.can.rendition?.change(this.out, from, next);
    this.attributes = attributes;
    this.foreground = foreground;
    this.background = background;
    this.known = true;
  }
}
