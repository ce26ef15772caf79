// Word wrap. A line's last word goes to the front of the next line; if that has no room, its own last words go on to
// the line after it, and so on. The whole chain is planned before any line changes, since it may end with no room.
import { grow, store } from './draft.ts';
import { type Line, splice, startOf, textStart, wordStart } from './line.ts';
import { canGrow, draftLine, type FIELD, type FORM, has, isOneLine, noteEdit, storedLine } from './model.ts';
import { O_WRAP } from './options.ts';

/** A line is to get `words` and a space in front, and to keep only its first `keep` columns. */
interface Step {
  readonly row: number;
  readonly words: Line;
  readonly keep: number;
}

/** Moves the draft's lines from `row` on down by one, growing the field if its last line is in use. */
export function openLine(field: FIELD, row: number): boolean {
  const last = field.contents.height - 1;
  if ((row > last || storedLine(field, last).length > 0) && !grow(field)) return false;
  draftLine(field, row);
  field.draft.splice(row, 0, []);
  field.draft.splice(field.contents.height);
  return true;
}

function planSteps(field: FIELD, firstRow: number, firstWords: Line): Step[] | undefined {
  const { width } = field.contents;
  const steps: Step[] = [];
  for (let row = firstRow, words = firstWords; ; row++) {
    const line = storedLine(field, row);
    const room = width - words.length - 1;
    if (line.length <= room) return [...steps, { row, words, keep: room }];
    if (row === field.contents.height - 1 && !grow(field)) return undefined;
    const keep = wordStart(line, textStart(line, room));
    steps.push({ row, words, keep });
    words = line.slice(keep);
    if (words.length === width) {
      // A full line can share no other, so it moves down whole; but as in ncurses, not onto the field's last line.
      const mayMove = row + 2 < field.contents.height || canGrow(field);
      return mayMove && openLine(field, row) ? steps : undefined;
    }
  }
}

/** Whether the cursor's line has another after it, or can get one, for its words to wrap to. */
export const mayWrap = (form: FORM, field: FIELD): boolean =>
  has(field, O_WRAP) && !isOneLine(field) && (form.row < field.contents.height - 1 || canGrow(field));

/**
 * Moves the word that ends at column `end` of the cursor's line to the next line, and the cursor with it if it is in
 * that word. A word that starts its line stays. False, with the text as it was, if there is no room.
 */
export function wrapWord(form: FORM, field: FIELD, end: number): boolean {
  const { row } = form;
  if (row === field.contents.height - 1) grow(field);
  store(field);
  const line = storedLine(field, row);
  const start = wordStart(line, end);
  if (start === 0) return true;
  const steps = planSteps(field, row + 1, line.slice(start, end));
  if (!steps) return false;
  for (const step of steps) {
    const target = draftLine(field, step.row);
    target.splice(startOf(target, step.keep));
    splice(target, 0, 0, [...step.words, ' ']);
    target.splice(field.contents.width);
  }
  draftLine(field, row).splice(start);
  noteEdit(field, row);
  if (form.col >= start) {
    form.row++;
    form.col -= start;
  }
  return true;
}
