// The text, the cursor and the undo history. Nothing here draws.
import { wcswidth } from 'webcurses';

/** A place in the text: a line, and an index into its string. */
export interface Place {
  readonly line: number;
  readonly index: number;
}

const UNDO_LIMIT = 200;
const segmenter = new Intl.Segmenter();

/** Splits text into what a reader takes for characters: a flag, or a letter with its accents, is one. */
export const characters = (text: string): Intl.Segments => segmenter.segment(text);

/** Where `query` occurs in `text`, in either case, as [start, end]. */
export function matches(text: string, query: string): [number, number][] {
  if (!query) return [];
  const pattern = new RegExp(query.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'giu');
  return [...text.matchAll(pattern)].map((match) => [match.index, match.index + match[0].length]);
}

export class TextBuffer {
  /** An edit makes a new array, so the history can hold the old ones and share their strings. */
  lines: readonly string[];
  cursor: Place = { line: 0, index: 0 };
  private readonly history: { lines: readonly string[]; cursor: Place }[] = [];
  /** Where the last typing ended. More typing there joins the same undo step. */
  private typedTo?: Place;

  constructor(text: string) {
    this.lines = text.split('\n');
  }

  get current(): string {
    return this.lines[this.cursor.line];
  }

  /** The cursor's distance from the line's start, in cells. */
  get column(): number {
    return wcswidth(this.current.slice(0, this.cursor.index));
  }

  get end(): Place {
    return this.placeAt(Infinity, Infinity);
  }

  /** The place one character before the cursor. */
  get before(): Place {
    const { line, index } = this.cursor;
    const character = characters(this.current).containing(index - 1);
    if (character) return { line, index: character.index };
    return line > 0 ? this.placeAt(line - 1, Infinity) : this.cursor;
  }

  /** The place one character after the cursor. */
  get after(): Place {
    const { line, index } = this.cursor;
    const character = characters(this.current).containing(index);
    if (character) return { line, index: character.index + character.segment.length };
    return line < this.lines.length - 1 ? { line: line + 1, index: 0 } : this.cursor;
  }

  /** The place nearest to a line and a column of cells. It is never inside a wide character. */
  placeAt(wantedLine: number, column: number): Place {
    const line = Math.max(0, Math.min(wantedLine, this.lines.length - 1));
    let cells = 0;
    for (const { segment, index } of characters(this.lines[line])) {
      cells += wcswidth(segment);
      if (cells > column) return { line, index };
    }
    return { line, index: this.lines[line].length };
  }

  /** Every edit is this one: puts `text` in place of what lies between two places. */
  replace(from: Place, to: Place, text: string): void {
    if (from === to && !text) return;
    const typing = from === to && !text.includes('\n');
    if (!typing || from !== this.typedTo) this.history.push({ lines: this.lines, cursor: this.cursor });
    if (this.history.length > UNDO_LIMIT) this.history.shift();

    const added = (this.lines[from.line].slice(0, from.index) + text).split('\n');
    const last = added.length - 1;
    this.cursor = { line: from.line + last, index: added[last].length };
    added[last] += this.lines[to.line].slice(to.index);
    this.lines = this.lines.slice(0, from.line).concat(added, this.lines.slice(to.line + 1));
    this.typedTo = typing ? this.cursor : undefined;
  }

  /** Takes back the last edit, and says whether there was one. */
  undo(): boolean {
    const earlier = this.history.pop();
    Object.assign(this, earlier);
    return earlier !== undefined;
  }

  /** The first match at or after `from`, going round from the end of the text to its start. */
  find(query: string, from: Place): Place | undefined {
    for (let step = 0; step <= this.lines.length; step++) {
      const line = (from.line + step) % this.lines.length;
      const match = matches(this.lines[line], query).find(([start]) => step > 0 || start >= from.index);
      if (match) return { line, index: match[0] };
    }
  }
}
