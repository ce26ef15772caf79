// Reading one key, as `getch` does: with a refresh before it, and echo and Return's translation after.
import { turnIsDue } from '../input/clock.ts';
import { echoKey } from './echo.ts';
import { readKey, refreshForInput } from './read-key.ts';
import { ERR } from './status.ts';
import { NEWLINE, RETURN } from './typewriter.ts';
import type { Window } from './window.ts';

/** The longest that a loop of reads which find nothing may keep keys and timers out, in milliseconds. */
const POLLING_SPELL = 1;

/** `ERR` if a read in `win` would give that at once. Undefined if there may be a key, or the event loop needs a turn. */
export function keyNow(win: Window): number | undefined {
  const { keyboard, tty } = win.screen;
  if ((keyboard.mode.delay ?? win.delay) !== 0 || keyboard.hasInput || turnIsDue(POLLING_SPELL)) return undefined;
  refreshForInput(win);
  keyboard.startReading(win);
  tty.outOfKeys?.();
  return ERR;
}

export function getKey(win: Window): number | Promise<number> {
  const { keyboard } = win.screen;
  if (keyNow(win) === ERR) return ERR;
  refreshForInput(win);
  if (keyboard.mode.cooked && !keyboard.pushed.length) return keyboard.mode.cooked.read(win);
  return readKey(win, (key) => {
    if (keyboard.echo && !win.isPad) echoKey(win, key);
    return key === RETURN && keyboard.returnIsNewline ? NEWLINE : key;
  });
}
