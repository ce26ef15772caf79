import { withoutPadding } from '../terminfo/expand.ts';
import { screen } from './state.ts';
import { ERR, OK, type Status } from './status.ts';

/** Sends the first of the capabilities that the terminal has. */
function alert(...names: string[]): Status {
  const sequence = names.map((name) => screen?.profile.strings[name]).find(Boolean);
  if (!screen || !sequence) return ERR;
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

/** Rings the terminal's bell, or flashes its screen if it has none. */
export function beep(): Status {
  return alert('bel', 'flash');
}

/** Flashes the terminal's screen, or rings its bell if it cannot. */
export function flash(): Status {
  return alert('flash', 'bel');
}
