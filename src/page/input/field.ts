// Input methods, touch keyboards and dictation do not type: they edit a text field, each with its own order of events.
// What they all agree on is the field's value. So this compares each value with the one before, and turns the difference
// into typing. Text cannot then be lost or sent twice, whichever event brings it.

/** What to type: so many Backspaces, and then the text. */
export interface Typing {
  erase: number;
  text: string;
}

/** What one Backspace erases: a character with its marks, or a whole emoji. */
const CHARACTER = /(?:\p{RI}{2}|.)(?:[\p{M}\p{EMod}]|\u200d.)*/gsu;
const LAST_JAMO = /[ㄱ-ㆎ]$/;
const LAST_HANGUL = /[ㄱ-ㆎ가-힣]$/;

const charactersOf = (text: string): string[] => text.match(CHARACTER) ?? [];

function sharedStart(one: string[], other: string[]): number {
  const length = one.findIndex((character, index) => character !== other[index]);
  return length < 0 ? one.length : length;
}

export class Field {
  /** The value, as far as it has been dealt with. */
  private settled = '';
  /** How much of that Backspace cannot reach, since the program never had it or has had other keys since. */
  private sealed = 0;
  private lastEdit: 'character' | 'deletion' | 'other' = 'other';
  /** The end of the value that is held back, as it may still change. */
  held = '';

  get value(): string {
    return this.settled + this.held;
  }

  /** Whether deleting from the end of the field would erase something. */
  get erasable(): boolean {
    return this.value.length > this.sealed;
  }

  /** Starts afresh, from a value that is not the user's typing. */
  reset(value = ''): void {
    this.settled = value;
    this.sealed = value.length;
    this.lastEdit = 'other';
    this.held = '';
  }

  /** Takes a value that an edit with no composition has left. */
  edit(value: string): Typing {
    // Safari composes Korean with no composition events: it inserts a letter, and replaces it as the syllable grows.
    const held = (this.held ? LAST_HANGUL : LAST_JAMO).exec(value)?.[0] ?? '';
    if (!held || value.length <= this.settled.length) return this.commit(value);
    const typing = this.commit(value.slice(0, -1));
    this.held = held;
    return typing;
  }

  /** Takes the value that a composition has left. It may correct a word, but never replaces all that was typed. */
  compose(value: string): Typing {
    this.lastEdit = 'other';
    return this.commit(value);
  }

  private commit(value: string): Typing {
    const typing = this.difference(value);
    const length = charactersOf(typing.text).length;
    this.lastEdit = value.length < this.settled.length ? 'deletion' : length === 1 ? 'character' : 'other';
    this.settled = value;
    this.held = '';
    return typing;
  }

  private difference(value: string): Typing {
    const { settled, lastEdit } = this;
    if (value.startsWith(settled)) return { erase: 0, text: value.slice(settled.length) };
    const [before, after] = [charactersOf(settled), charactersOf(value)];
    const start = before.slice(0, sharedStart(before, after)).join('').length;
    const [removed, added] = [settled.slice(start), value.slice(start)];

    // The field's caret has strayed, which the program's has not. After a deletion, though, this completes a correction.
    const inserts = added.endsWith(removed) && lastEdit !== 'deletion';
    // Some dictation tools replace the whole field each time. Only what was typed key by key gets corrected so.
    const overwrites = start === 0 && added !== '' && lastEdit === 'other';
    if (inserts || overwrites) {
      this.sealed = inserts ? value.length : 0;
      return { erase: 0, text: inserts ? added.slice(0, -removed.length) : added };
    }
    const erase = charactersOf(settled.slice(Math.max(start, this.sealed))).length;
    this.sealed = Math.min(this.sealed, start);
    return { erase, text: added };
  }
}
