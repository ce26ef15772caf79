// Turns a run into short lines of text that say all that a program was told and a person would see.
import { createHash } from 'node:crypto';
import { Display } from '../../ncurses/display.mjs';

function styleOf(cell) {
  const inked = cell.getChars().trim() || cell.isInverse() || cell.isUnderline();
  const flags = ['Bold', 'Inverse', 'Underline'].filter((flag) => inked && cell[`is${flag}`]());
  if (inked && !cell.isFgDefault()) flags.push(`fg${cell.getFgColor()}`);
  if (!cell.isBgDefault()) flags.push(`bg${cell.getBgColor()}`);
  return flags.join('+');
}

/** A row as text, with `{Inverse}` where a style starts and `{}` where the plain one does. */
function describeRow(line, cols) {
  let [text, style] = ['', ''];
  const cell = line.getCell(0);
  for (let x = 0; x < cols; x++) {
    if (line.getCell(x, cell).getWidth() === 0) continue;
    const own = styleOf(cell);
    text += (own === style ? '' : `{${own}}`) + (cell.getChars() || ' ');
    style = own;
  }
  return text.trimEnd();
}

/** A line for each call of a run: its result, or for a frame the cursor and the rows. */
export function transcript({ rows, cols }, run) {
  const display = new Display(rows, cols);
  return run.map((entry) => {
    if (!entry.bytes) return entry;
    display.write(entry.bytes);
    const lines = Array.from({ length: rows }, (_, y) => describeRow(display.terminal.buffer.active.getLine(y), cols));
    return `@${display.cursor}|${lines.join('|')}`.replace(/\|+$/, '');
  });
}

export const digest = (lines) => createHash('sha256').update(lines.join('\n')).digest('base64url').slice(0, 8);
