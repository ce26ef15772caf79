import type { ITerminalOptions } from '@xterm/xterm';

/** What to run and how to show it. Any option of xterm.js, such as `theme`, `fontFamily` or `fontSize`, goes here too. */
export interface MountOptions extends Omit<ITerminalOptions, 'allowProposedApi' | 'convertEol'> {
  /** Makes the program's worker, once for each run. Give this or `src`. */
  worker?: () => Worker;
  /** The URL of the program's module, on any origin that allows it. */
  src?: string | URL;
  /** The terminal profile: `vt100`, `xterm`, `xterm-256color` (the default), `xterm-direct`, or one the program adds. */
  term?: string;
  /** A fixed height in rows. The font shrinks if they would not fit. By default the rows fill the element. */
  rows?: number;
  /** A fixed width in columns. The font shrinks if they would not fit. By default the columns fill the element. */
  cols?: number;
  /** Paces output like a serial line of this many bits a second, ten to a byte. */
  baud?: number;
  /** The terminal's name for screen readers. */
  label?: string;
  /** Shows Esc, Tab, Ctrl and the arrows below the terminal on touch screens. */
  keyBar?: boolean;
  /** Asks before the tab closes while the program has the keyboard, since no page can catch Ctrl-W. */
  confirmClose?: boolean;
  /** Makes `beep` silent. It still shows. */
  muted?: boolean;
}

type Rule = [wanted: string, accepts: (value: unknown) => boolean];

const text: Rule = ['some text', (value) => typeof value === 'string' && value !== ''];
const positive: Rule = ['a number above 0', (value) => Number.isFinite(value) && (value as number) > 0];
const whole = (least: number, most: number): Rule => [
  `a whole number from ${least} to ${most}`,
  (value) => Number.isInteger(value) && (value as number) >= least && (value as number) <= most,
];

const rules: { [Name in keyof MountOptions]: Rule } = {
  worker: ['a function, such as () => new Worker(...)', (value) => typeof value === 'function'],
  src: [
    "a module's URL",
    (value) => value instanceof URL || (text[1](value) && URL.canParse(`${value}`, 'https://host')),
  ],
  term: ["a profile's name, such as xterm-256color", text[1]],
  rows: whole(1, 1000),
  cols: whole(2, 1000),
  baud: positive,
  label: text,
  fontFamily: text,
  fontSize: positive,
  theme: ['an object of colours', (value) => typeof value === 'object'],
};

/** The options that can be used, and a message about any that cannot. Null and undefined mean "not given". */
export function checkOptions(given: MountOptions | undefined): { options: MountOptions; problem?: string } {
  const options: Record<string, unknown> = {};
  let problem: string | undefined;
  for (const [name, value] of Object.entries(given ?? {})) {
    if (value === undefined || value === null) continue;
    const rule = rules[name as keyof MountOptions];
    if (!rule || rule[1](value)) options[name] = value;
    else problem ??= `The option ${name} must be ${rule[0]}, not ${typeof value === 'string' ? `"${value}"` : value}`;
  }
  if (!options.worker === !options.src) problem ??= 'Name the program to run with one option: src or worker';
  return { options, problem };
}
