import { toAttr } from '../../cells/style.ts';
import type { attr_t } from '../../screen/character.ts';
import { GROUPS, LabelBar } from '../../screen/label-bar.ts';
import { reserveLines } from '../../screen/ripped-lines.ts';
import type { Screen } from '../../screen/screen.ts';
import { screen } from '../../screen/state.ts';
import { ERR, isBetween, OK, type Status } from '../../screen/status.ts';
import type { Window } from '../../screen/window.ts';
import { wattr_off, wattr_on, wattr_set, wattrset, wcolor_set } from '../style/attr.ts';
import { werase } from '../text/clear.ts';
import { doupdate, wrefresh } from '../windows/refresh.ts';

const WITH_INDEX_LINE = 3;

const bars = /* @__PURE__ */ new WeakMap<Screen, LabelBar>();

/** Whether the next screen is to have labels. */
let requested = false;

const currentBar = (): LabelBar | undefined => (screen ? bars.get(screen) : undefined);
const labelWindow = (): Window | null => currentBar()?.win ?? null;

/**
 * Called before {@link initscr}, takes the screen's last line for function-key labels. `format` 0 has eight labels of
 * eight columns in groups of 3-2-3, and 1 has them as 4-4. 2 has twelve of five columns as 4-4-4, and 3 takes another
 * line to number those.
 */
export function slk_init(format: number): Status {
  if (requested || !isBetween(format, 0, GROUPS.length - 1)) return ERR;
  const status = reserveLines(format === WITH_INDEX_LINE ? -2 : -1, (win) => {
    requested = false;
    bars.set(win.screen, new LabelBar(win, format));
  });
  requested = status === OK;
  return status;
}

/**
 * Sets label `number`, counting from 1, to as much of `text` as fits; null makes it blank. `justify` is 0 for left,
 * 1 for centred and 2 for right. It shows at the next {@link slk_refresh}.
 */
export function slk_set(number: number, text: string | null, justify: number): Status {
  const bar = currentBar();
  if (!bar || !isBetween(number, 1, bar.labels.length) || !isBetween(justify, 0, 2)) return ERR;
  if (text !== null && typeof text !== 'string') return ERR;
  bar.set(number - 1, text ?? '', justify);
  return OK;
}

/** The same as {@link slk_set}, which takes wide text too. */
export function slk_wset(number: number, text: string | null, justify: number): Status {
  return slk_set(number, text, justify);
}

/** The text of label `number`, without blanks at either end. */
export function slk_label(number: number): string | null {
  const bar = currentBar();
  return bar && isBetween(number, 1, bar.labels.length) ? bar.labels[number - 1].text.replace(/ +$/, '') : null;
}

/** Puts the labels that have changed into the next update, as {@link wnoutrefresh} does a window. */
export function slk_noutrefresh(): Status {
  const bar = currentBar();
  if (!bar) return ERR;
  return bar.hidden ? OK : bar.stage();
}

/** Shows the labels that have changed: {@link slk_noutrefresh}, then {@link doupdate}. */
export function slk_refresh(): Status {
  return slk_noutrefresh() || (currentBar()?.hidden ? OK : doupdate());
}

/** Has the next {@link slk_noutrefresh} draw every label, in the present attributes. */
export function slk_touch(): Status {
  const bar = currentBar();
  bar?.touch();
  return bar ? OK : ERR;
}

/** Takes the labels off the screen at once, until {@link slk_restore}, leaving the background of `stdscr`. */
export function slk_clear(): Status {
  const bar = currentBar();
  if (!bar) return ERR;
  const { backGlyph, backStyle } = bar.win.screen.stdscr;
  bar.hidden = true;
  bar.win.backGlyph = backGlyph;
  bar.win.backStyle = backStyle;
  werase(bar.win);
  return wrefresh(bar.win);
}

/** Shows the labels again at once, after {@link slk_clear}. */
export function slk_restore(): Status {
  const bar = currentBar();
  if (bar) bar.hidden = false;
  return slk_touch() || slk_refresh();
}

/** The attributes and colour pair in which labels are drawn, at first `A_STANDOUT`. */
export function slk_attr(): attr_t {
  return toAttr(labelWindow()?.style ?? 0);
}

/** Turns on attributes for labels drawn from now on. {@link slk_touch} has them all drawn again. */
export function slk_attron(attrs: attr_t): Status {
  return wattr_on(labelWindow(), attrs);
}

/** Turns off attributes for labels drawn from now on. */
export function slk_attroff(attrs: attr_t): Status {
  return wattr_off(labelWindow(), attrs);
}

/** Sets the attributes, with the colour pair among them, for labels drawn from now on. */
export function slk_attrset(attrs: attr_t): Status {
  return wattrset(labelWindow(), attrs);
}

/** The same as {@link slk_attron}. */
export function slk_attr_on(attrs: attr_t): Status {
  return slk_attron(attrs);
}

/** The same as {@link slk_attroff}. */
export function slk_attr_off(attrs: attr_t): Status {
  return slk_attroff(attrs);
}

/** Sets the attributes and the colour pair for labels drawn from now on. */
export function slk_attr_set(attrs: attr_t, pair: number): Status {
  const lastPair = Math.max((screen?.colorTable?.pairCount ?? 0) - 1, 0);
  return isBetween(pair, 0, lastPair) ? wattr_set(labelWindow(), attrs, pair) : ERR;
}

/** Sets the colour pair for labels drawn from now on. `ERR` unless it is below `COLOR_PAIRS`. */
export function slk_color(pair: number): Status {
  return wcolor_set(labelWindow(), pair);
}

/** The same as {@link slk_color}, which takes any pair. */
export function extended_slk_color(pair: number): Status {
  return slk_color(pair);
}
