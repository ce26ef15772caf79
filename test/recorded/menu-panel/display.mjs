// Turns terminal bytes into a short text that says all that a person would see.
import { createHash } from 'node:crypto';
import headless from '@xterm/headless';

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

/** Gives a function that takes more bytes and describes the cursor and the rows. */
export function openDisplay(rows, cols) {
  const terminal = new headless.Terminal({ rows, cols, scrollback: 0, allowProposedApi: true, logLevel: 'off' });
  return (bytes) => {
    terminal._core.writeSync(bytes);
    const buffer = terminal.buffer.active;
    const lines = Array.from({ length: rows }, (_, y) => describeRow(buffer.getLine(y), cols));
    return `@${buffer.cursorY},${Math.min(buffer.cursorX, cols - 1)}|${lines.join('|')}`.replace(/\|+$/, '');
  };
}

export const digest = (results) => createHash('sha256').update(results.join('\n')).digest('base64url').slice(0, 8);
