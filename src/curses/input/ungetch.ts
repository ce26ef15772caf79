import { characterOf } from '../../input/utf8.ts';
import { screen } from '../../screen/state.ts';
import { ERR, isInteger, OK, type Status } from '../../screen/status.ts';
import { toUtf8 } from '../../terminfo/encoding.ts';

/** Makes a byte, a key's code or a one-character string the next input. It is neither echoed nor translated. */
export function ungetch(key: number | string): Status {
  if (typeof key === 'string') return unget_wch(key);
  if (!screen || !isInteger(key) || key < 0) return ERR;
  screen.keyboard.unread([key]);
  return OK;
}

/** Makes a character, given as a code point or a string, the next input. For a function key use {@link ungetch}. */
export function unget_wch(character: number | string): Status {
  const text = characterOf(character);
  if (!screen || text === undefined) return ERR;
  screen.keyboard.unread(toUtf8(text));
  return OK;
}

/** Throws away all input that has not been read, typed or pushed back. A `KEY_RESIZE` still arrives. */
export function flushinp(): Status {
  if (!screen) return ERR;
  const { keyboard } = screen;
  keyboard.mode.cooked?.release();
  keyboard.queue.flush();
  keyboard.pushed = [];
  keyboard.unechoed = [];
  return OK;
}
