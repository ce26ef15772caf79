// The termcap calls, answered from the terminfo profiles.

import { host } from '../../screen/tty.ts';
import { type Kind, nameOfTermcapCode } from '../../terminfo/names.ts';
import { findProfile } from '../../terminfo/profiles.ts';
import { setupterm, tigetflag, tigetnum, tigetstr, tparm } from './terminfo.ts';

/** Only the first two characters of a code count. */
const nameOf = (kind: Kind, code: string): string =>
  (typeof code === 'string' && nameOfTermcapCode(kind, code.slice(0, 2))) || '';

/**
 * Makes the terminal `name` the current one, as {@link setupterm} does, and gives 1; or 0 if there is no such terminal.
 * The buffer that C passes first is not used, and may be left out.
 */
export function tgetent(...args: [name: string | null] | [buffer: unknown, name: string | null]): number {
  const name = args.at(-1) as string | null | undefined;
  const wanted = name ?? host?.term;
  if (wanted !== undefined && (typeof wanted !== 'string' || !findProfile(wanted, host))) return 0;
  setupterm(name);
  return 1;
}

/** 1 if the current terminal has the flag with this two-letter code, such as `am`, and otherwise 0. */
export function tgetflag(code: string): number {
  const name = nameOf('flags', code);
  // terminfo has no use for termcap's "can backspace", so entries do not keep it true.
  return name === 'OTbs' ? Number(tigetstr('cub1') === '\b') : Math.max(tigetflag(name), 0);
}

/** The current terminal's number with this two-letter code, such as `co`, or -1. */
export function tgetnum(code: string): number {
  return Math.max(tigetnum(nameOf('numbers', code)), -1);
}

/** The current terminal's string with this two-letter code, such as `cm`, in terminfo's notation; or null. */
export function tgetstr(code: string): string | null {
  return tigetstr(nameOf('strings', code));
}

/** Fills in a cursor motion from {@link tgetstr}. The column comes first; a lone parameter goes in `row`. */
export function tgoto(text: string | null, col: number, row: number): string | null {
  return tparm(text, row, col);
}
