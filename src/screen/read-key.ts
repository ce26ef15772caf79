// The wait that every kind of read goes through.

import { nextTurn, now, sleepUntil } from '../input/clock.ts';
import { KEY_CODE_YES, KEY_MOUSE, KEY_RESIZE } from '../input/keycodes.ts';
import { decodeUtf8, MALFORMED, REPLACEMENT, UNFINISHED } from '../input/utf8.ts';
import type { MouseMatch } from './keyboard.ts';
import { refreshWindow } from './staging.ts';
import { ESCDELAY } from './state.ts';
import { ERR, OK } from './status.ts';
import { isLive, type Window } from './window.ts';

/** Reads that find a key at once never leave the event loop's turn, so after this many one does. */
const READS_IN_A_TURN = 1024;

let reads = 0;

/** Shows what has changed in a window that is about to be read from. */
export function refreshForInput(win: Window): void {
  if (win.needsRefresh()) refreshWindow(win);
}

/** The result of a read that cannot start. It takes a turn, so that a loop which retries still lets a resize in. */
export const failed = <Result>(result: Result): Promise<Result> => nextTurn().then(() => result);

function firstKey(win: Window): MouseMatch {
  const { queue, keys, mouse, eightBits } = win.screen.keyboard;
  const { typed } = queue;
  const byte = { code: typed.charCodeAt(0) & (eightBits ? 0xff : 0x7f), length: 1, partial: false };
  if (!win.keypad) return byte;
  const key = keys.match(typed);
  if (key.code === KEY_MOUSE) return mouse?.match(typed) ?? byte;
  return key.code === typed.charCodeAt(0) ? { ...key, code: byte.code } : key;
}

/**
 * The next byte or function key, or `ERR` when the window's delay runs out or a signal has to be handled. `onTyped` sees
 * and may change a key that comes from the terminal, but not one that was pushed back.
 */
export async function readKey(win: Window, onTyped?: (key: number) => number): Promise<number> {
  const { keyboard } = win.screen;
  const { queue } = keyboard;
  const delay = keyboard.mode.delay ?? win.delay;
  const deadline = delay < 0 ? Infinity : now() + delay;
  let waited = false;
  let lengthSeen = 0;
  let lastGrowth = 0;
  keyboard.startReading(win);
  if (++reads % READS_IN_A_TURN === 0) await nextTurn();
  while (isLive(win) && !keyboard.closed && !queue.interrupted()) {
    if (keyboard.pushed.length) return keyboard.pushed.pop() as number;
    if (keyboard.resizePending) {
      keyboard.resizePending = false;
      return KEY_RESIZE;
    }
    let keyDeadline = Infinity;
    if (queue.typed) {
      const key = firstKey(win);
      if (queue.typed.length !== lengthSeen) lastGrowth = now();
      lengthSeen = queue.typed.length;
      keyDeadline = lastGrowth + (key.patience ?? (win.notimeout ? Infinity : ESCDELAY));
      if (!key.partial || now() >= keyDeadline) {
        queue.typed = queue.typed.slice(key.length);
        key.accept?.();
        if (key.code !== ERR) return onTyped ? onTyped(key.code) : key.code;
        lengthSeen = 0;
        continue;
      }
    }
    // A key that has begun and will soon be settled outlasts the window's delay.
    const until = keyDeadline < Infinity ? keyDeadline : queue.ended ? 0 : deadline;
    if (waited && keyDeadline === Infinity && now() >= until) break;
    if (!waited) refreshForInput(win);
    waited = true;
    if (keyDeadline === Infinity) win.screen.tty.outOfKeys?.();
    await sleepUntil(until, queue.waiting);
    // After a stall the timer can fire ahead of the rest of a key, though that came in time.
    if (keyDeadline < Infinity) await nextTurn();
  }
  return ERR;
}

/** What a wide read gives: `OK` with a character's code point, or `KEY_CODE_YES` with a function key's code. */
export type WideKey = [status: typeof OK | typeof KEY_CODE_YES, value: number];

/** Gathers the bytes that `read` gives into a character. One that is cut short by a delay or a resize is kept. */
export async function readCharacter(win: Window, read: (win: Window) => Promise<number>): Promise<WideKey | null> {
  const { keyboard } = win.screen;
  const bytes: number[] = [];
  for (;;) {
    const key = await read(win);
    if (key === ERR || key === KEY_RESIZE || (key > 0xff && !bytes.length)) {
      if (bytes.length) keyboard.unread(bytes);
      return key === ERR ? null : [KEY_CODE_YES, key];
    }
    bytes.push(key);
    const codePoint = decodeUtf8(bytes);
    if (codePoint === UNFINISHED) continue;
    if (codePoint !== MALFORMED) return [OK, codePoint];
    if (bytes.length > 1) keyboard.unread([key]);
    return [OK, REPLACEMENT];
  }
}
