// Holds what an emulator shows against `newscr`, read through the public API.
import * as c from 'webcurses';

const LINE_NAMES = '`afgjklmnopqrstuvwxyz{|}~+,-.0hi';
const LINE_PICTURES = '◆▒°±┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·→←↑↓█░§';

const ATTRIBUTES = {
  bold: c.A_BOLD,
  dim: c.A_DIM,
  italic: c.A_ITALIC,
  underline: c.A_UNDERLINE,
  blink: c.A_BLINK,
  inverse: c.A_REVERSE,
  invisible: c.A_INVIS,
};

/** Only the background of a plain space can be seen. */
function describe({ text, fg, bg, attributes }) {
  const inked = text !== ' ' || attributes.includes('inverse') || attributes.includes('underline');
  // The VT100's own lantern is a control picture.
  return inked ? `"${text.replace('␋', '§')}" ${fg} on ${bg} ${attributes}` : `blank on ${bg}`;
}

function wantedCell(y, x, shown) {
  const { text, attrs, pair } = c.mvwin_wch(c.newscr, y, x);
  const standout = c.tigetstr('smso')?.includes('$') ? c.A_REVERSE | c.A_BOLD : c.A_REVERSE;
  const visible = (attrs | (attrs & c.A_STANDOUT ? standout : 0)) & shown;
  const colors = c.pair_content(pair)?.map((color, ground) => (color < 0 ? c.pair_content(0)[ground] : color));
  return {
    text: (attrs & c.A_ALTCHARSET && LINE_PICTURES[LINE_NAMES.indexOf(text)]) || text,
    fg: colors?.[0] ?? -1,
    bg: colors?.[1] ?? -1,
    attributes: Object.keys(ATTRIBUTES).filter((name) => visible & ATTRIBUTES[name]),
  };
}

/**
 * The first way in which the terminal differs from `newscr`, its cursor included, or undefined. Cells whose
 * wanted text is `excused` may show anything, and a cell that tells no background may have any.
 */
export function differenceFromNewscr(terminal, excused = (_text) => false) {
  const cursor = c.getsyx();
  const [rows, cols] = c.getmaxyx(c.newscr);
  const shown = c.termattrs();
  for (let y = 0; y < rows; y++) {
    for (let x = 0; x < cols; x++) {
      const wanted = wantedCell(y, x, shown);
      if (excused(wanted.text)) continue;
      const actual = { bg: wanted.bg, ...terminal.cell(y, x) };
      if (describe(actual) !== describe(wanted)) return `${y},${x} is ${describe(actual)}, not ${describe(wanted)}`;
      if (actual.width !== c.wcswidth(wanted.text)) return `${y},${x} is ${actual.width} wide`;
      if (actual.width === 2 && c.mvwin_wch(c.newscr, y, ++x)?.text !== wanted.text) return `${y},${x} is no half`;
    }
  }
  c.setsyx(...cursor);
  if (cursor[0] >= 0 && `${cursor}` !== `${terminal.cursor()}`) return `cursor at ${terminal.cursor()}, not ${cursor}`;
  return undefined;
}
