// Reads the keyboard as a series of typed text and named keys.
import * as c from 'webcurses';

/** Either `text` to insert, a `mouse` event, or a key's `name` as keyname gives it: "KEY_LEFT", "^F". */
export interface Input {
  readonly text?: string;
  readonly mouse?: c.MEVENT | null;
  readonly name?: string;
}

/** What a character adds to the text: two spaces for a tab, and nothing for a control other than newline. */
function textOf(code: number): string | undefined {
  const character = code === 9 ? '  ' : String.fromCodePoint(code);
  return character === '\n' || !/\p{Cc}/u.test(character) ? character : undefined;
}

/** Waits for a key, then takes all that has come with it, so that a paste is one edit and one refresh. */
export async function readInput(): Promise<Input[]> {
  const inputs: Input[] = [];
  c.nodelay(c.stdscr, false);
  for (let key = await c.get_wch(); key; key = await c.get_wch()) {
    c.nodelay(c.stdscr, true);
    const [status, code] = key;
    const text = status === c.KEY_CODE_YES ? undefined : textOf(code);
    if (text === undefined && code === c.KEY_MOUSE) inputs.push({ mouse: c.getmouse() });
    else if (text === undefined) inputs.push({ name: c.keyname(code) ?? '' });
    else if (inputs.at(-1)?.text) inputs.push({ text: inputs.pop()?.text + text });
    else inputs.push({ text });
  }
  return inputs;
}
