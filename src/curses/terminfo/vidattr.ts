// Setting the terminal's attributes directly, for programs that write to it themselves.

import { A_ALTCHARSET, attributesOf, fromAttr, LAST_PAIR, makeStyle, pairOf } from '../../cells/style.ts';
import { notWithColor } from '../../refresh/rendition.ts';
import type { attr_t } from '../../screen/character.ts';
import { ERR, isBetween, isBits, type Status } from '../../screen/status.ts';
import type { Terminal } from '../../screen/terminal.ts';
import { colorSetter } from '../../terminfo/colors.ts';
import { MODES } from './termattrs.ts';
import { currentTerminal, currentTerminalScreen, type Putc, tparm, tputs } from './terminfo.ts';

const SGR_PARAMETERS = 9;

/** The style that these calls last gave each terminal. */
const lastStyles = /* @__PURE__ */ new WeakMap<Terminal, number>();

function attributeChange({ profile: { strings } }: Terminal, before: number, after: number): string {
  const bySgr = after && strings.sgr ? MODES.slice(0, SGR_PARAMETERS) : [];
  const others = MODES.slice(bySgr.length);
  const start = bySgr.length ? tparm(strings.sgr ?? '', ...bySgr.map(([bit]) => (after & bit) !== 0)) : strings.sgr0;
  // `sgr0` can be trusted to end every attribute but the line-drawing set.
  const ended = bySgr.length || !strings.sgr0 ? 0 : ~A_ALTCHARSET;
  const ends = others.map(([bit, , off = '']) => (before & ~after & ~ended & bit ? strings[off] : ''));
  return [start, ...ends, ...others.map(([bit, on]) => (after & bit ? strings[on] : ''))].join('');
}

const colorChange = ({ profile }: Terminal, ground: 'f' | 'b', color: number): string =>
  color < 0 ? '' : colorSetter(profile, ground)(color);

/** As {@link vid_attr}, but hands each byte to `putc`. */
export function vid_puts(attrs: attr_t, pair: number, putc?: Putc): Status {
  const terminal = currentTerminal();
  if (!terminal || !isBits(attrs) || !isBetween(pair, 0, LAST_PAIR)) return ERR;
  const { strings } = terminal.profile;
  const open = currentTerminalScreen();
  const palette = open?.colorTable?.count ? open.display.palette : undefined;
  const barred = palette && pair ? notWithColor(terminal.profile) : 0;
  const style = makeStyle(attrs & ~barred, palette ? pair : 0);
  const before = lastStyles.get(terminal) ?? 0;
  lastStyles.set(terminal, style);
  let text = attributeChange(terminal, attributesOf(before), attributesOf(style));
  if (pairOf(before)) text = (strings.op ?? '') + text;
  if (palette && pair)
    text += colorChange(terminal, 'f', palette.foreground(pair)) + colorChange(terminal, 'b', palette.background(pair));
  return tputs(text, 1, putc);
}

/** Puts the terminal in these attributes and this colour pair at once, for text that {@link putp} then sends. */
export function vid_attr(attrs: attr_t, pair: number): Status {
  return vid_puts(attrs, pair);
}

/** As {@link vidattr}, but hands each byte to `putc`. */
export function vidputs(attrs: attr_t, putc?: Putc): Status {
  return isBits(attrs) ? vid_puts(attrs, pairOf(fromAttr(attrs)), putc) : ERR;
}

/** Puts the terminal in these attributes, with any `COLOR_PAIR`, at once, for text that {@link putp} then sends. */
export function vidattr(attrs: attr_t): Status {
  return vidputs(attrs);
}
