import { withoutPadding } from '../terminfo/expand.ts';
import type { Screen } from './screen.ts';
import type { Status } from './status.ts';
import { ERR, OK } from './status.ts';

/** Sends the first of the capabilities that the terminal has. */
export function alert(screen: Screen, ...names: string[]): Status {
  const sequence = names.map((name) => screen.profile.strings[name]).find(Boolean);
  if (!sequence) return ERR;
  // A flash is "on, pause, off", and on a real terminal the pause is what makes it visible.
  const [, start, pause, finish] = /^(.+?)\$<(\d+)[^>]*>(.+)$/s.exec(sequence) ?? [];
  if (finish && screen.tty.pause) {
    screen.sendMode(withoutPadding(start));
    screen.tty.pause(+pause);
    screen.sendMode(withoutPadding(finish));
  } else {
    screen.sendMode(withoutPadding(sequence));
  }
  return OK;
}
