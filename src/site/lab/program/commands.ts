// Only terminal bytes pass from the page to the program, so the lab's switches are keys: each setting has an escape
// sequence of its own, which the program teaches to getch with define_key.

export const OPTIONS = [
  'idlok',
  'idcok',
  'scrollok',
  'setscrreg',
  'clearok',
  'immedok',
  'leaveok',
  'nl',
  'curs_set',
] as const;

export type Option = (typeof OPTIONS)[number];

/** The sequence that sets an option to 0, 1 or (for curs_set) 2. */
export const setting = (option: Option, value: number): string => `\x1b[${OPTIONS.indexOf(option)};${value}y`;

/** Ordinary keys that the page's buttons press. */
export const ACTIONS = { log: '\x0c', insert: '*', remove: '\x04', enter: '\r' };
