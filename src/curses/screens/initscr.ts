import { abilitiesOf } from '../../refresh/abilities.ts';
import { NEVER } from '../../refresh/sequences.ts';
import { followTerminal } from '../../screen/resize.ts';
import { ripLines } from '../../screen/ripped-lines.ts';
import { type SCREEN, Screen } from '../../screen/screen.ts';
import { cur_term, screen, screens, select, selectTerminal, stdscr } from '../../screen/state.ts';
import { ERR, OK, type Status } from '../../screen/status.ts';
import { host, type Tty } from '../../screen/tty.ts';
import { isWindowSize, type WINDOW, Window } from '../../screen/window.ts';
import type { Profile } from '../../terminfo/profile.ts';
import { requireProfile } from '../../terminfo/profiles.ts';
import { sizeRule } from './use_env.ts';

let filtering = false;

/** The profile without anything that would leave the cursor's line. */
function oneLine(profile: Profile): Profile {
  const strings = { ...profile.strings };
  for (const name of 'clear cup cud cud1 cuu cuu1 vpa ed csr home smcup rmcup'.split(' ')) delete strings[name];
  return { ...profile, strings };
}

/**
 * Opens a screen on `tty`, and makes it the current one. `type` names a terminal profile; null means the one that
 * `run` was given, or else `xterm-256color`. Throws if the name is unknown or the terminal cannot be used.
 */
export function newterm(type: string | null, tty: Tty): SCREEN {
  const name = type ?? host?.term ?? 'xterm-256color';
  if (!tty?.write || !tty.onInput || !tty.onResize) {
    throw new TypeError('newterm needs a Tty: an object with rows, cols, write, onInput and onResize.');
  }
  const profile = requireProfile(name, host);
  const sizeFor = sizeRule(profile);
  const [rows, cols] = sizeFor(tty.rows, tty.cols);
  if (!isWindowSize(rows, cols)) {
    throw new RangeError(`A terminal cannot have ${rows} rows and ${cols} columns. Give the Tty its real size.`);
  }
  const { address, home, down, right } = abilitiesOf(profile);
  if (!filtering && address.price(1, 1, 0) >= NEVER && !(home && down.price(1) + right.price(1) < NEVER)) {
    throw new Error(`The terminal "${name}" cannot move its cursor. Use another, such as "vt100".`);
  }
  const opened = new Screen(tty, filtering ? oneLine(profile) : profile, filtering ? 1 : rows, cols, filtering);
  opened.term = name;
  screens.add(opened);
  if (tty === host?.tty) host.onOpen?.(profile);
  opened.resume();
  opened.flush();
  const initialize = ripLines(opened);
  opened.stdscr = new Window(opened, opened.lines, cols);
  opened.stdscr.clearok = opened.lines === opened.display.rows;
  opened.subscriptions.push(tty.onResize((...size) => followTerminal(opened, ...sizeFor(...size))));
  select(opened);
  selectTerminal(opened);
  initialize();
  return opened;
}

/** Starts curses on the terminal that `run` attached, and returns `stdscr`. Calling it again changes nothing. */
export function initscr(): WINDOW {
  if (host && screen?.tty !== host.tty) newterm(host.term, host.tty);
  if (!screen) {
    throw new Error("initscr has no terminal. Call it inside run() from 'webcurses/run', or use newterm(type, tty).");
  }
  return stdscr;
}

/** Gives the terminal back in its normal state. A later refresh takes it again and repaints it. */
export function endwin(): Status {
  if (!screen) return ERR;
  if (!screen.ended) screen.suspend();
  return OK;
}

/** Whether {@link endwin} has been called, with no refresh since. */
export function isendwin(): boolean {
  return screen?.ended === true;
}

/** Makes `next` the current screen, and returns the one that was. Null if there was none, or `next` is no screen. */
export function set_term(next: SCREEN | null): SCREEN | null {
  if (!screens.has(next as Screen)) return null;
  const previous = screen;
  select(next as Screen);
  selectTerminal(screen);
  return previous;
}

/** Deletes a screen and all its windows, first giving back its terminal if {@link endwin} has not. */
export function delscreen(old: SCREEN | null): void {
  const closing = old as Screen;
  if (!screens.delete(closing)) return;
  if (!closing.ended) closing.suspend();
  closing.keyboard.close();
  for (const unsubscribe of closing.subscriptions) unsubscribe();
  for (const win of closing.windows.items()) win.discard();
  if (screen === closing) select(null);
  if (cur_term === closing) selectTerminal(screen);
}

/** Called before {@link initscr} or {@link newterm}, confines curses to the line that the cursor is on. */
export function filter(): void {
  filtering = true;
}

/** Cancels {@link filter} for screens opened later. */
export function nofilter(): void {
  filtering = false;
}

/** The library's name, and the version of ncurses that it follows. */
export function curses_version(): string {
  return 'webcurses (ncurses 6.4)';
}
