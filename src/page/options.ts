import type { ITerminalOptions } from '@xterm/xterm';

/**
 * One of a program's files: its URL, or its contents. A string is a URL unless it is empty or has a line break; any text
 * can be given as `{ text }`.
 */
export type FileSource = string | URL | { text: string } | Uint8Array | ArrayBuffer | Blob;

/** What to run and how to show it. Any option of xterm.js, such as `theme`, `fontFamily` or `fontSize`, goes here too. */
export interface MountOptions extends Omit<ITerminalOptions, 'allowProposedApi' | 'convertEol'> {
  /** Makes the program's worker, once for each run. Give this or `src`. */
  worker?: () => Worker;
  /** The URL of the program, on any origin that allows it: a module, a `.wasm` file built from C, or a `.py` file. */
  src?: string | URL;
  /** What `src` is, where its URL does not tell. */
  type?: 'js' | 'wasm' | 'python';
  /** The folder that has the runtimes for C and Python, as `webcurses assets` writes it. By default, this script's. */
  assets?: string | URL;
  /** The command line, without the program's name. */
  args?: readonly string[];
  /** The environment. */
  env?: Readonly<Record<string, string>>;
  /** What a C or Python program finds in its working folder: files by their paths, or the URL of one `.zip`. */
  files?: string | URL | Readonly<Record<string, FileSource>>;
  /** A name under which the browser keeps the files that a C or Python program writes. */
  persist?: string;
  /** `lazy` starts the program only when the terminal first nears the viewport. */
  loading?: 'eager' | 'lazy';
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

const oneOf = (...names: unknown[]): Rule => [`one of ${names.join(', ')}`, (value) => names.includes(value)];

const isWord = (value: unknown): boolean => typeof value === 'string' && !value.includes('\0');
const isVariable = ([name, value]: [string, unknown]): boolean => /^[^=]+$/.test(name) && isWord(name) && isWord(value);
const isRecord = (value: unknown): value is object => Object.prototype.toString.call(value) === '[object Object]';

function isUrl(value: unknown): boolean {
  try {
    return value instanceof URL || (text[1](value) && !!new URL(`${value}`, 'https://host'));
  } catch {
    return false;
  }
}

function spell(value: unknown): string {
  const entries = isRecord(value) ? Object.entries(value).map(([name, each]) => `${name}: ${each}`) : undefined;
  return typeof value === 'string' ? `"${value}"` : entries ? `{ ${entries.join(', ')} }` : `${value}`;
}

const rules: { [Name in keyof MountOptions]: Rule } = {
  worker: ['a function, such as () => new Worker(...)', (value) => typeof value === 'function'],
  src: ["a module's URL", isUrl],
  type: oneOf('js', 'wasm', 'python'),
  assets: ["a folder's URL", isUrl],
  args: [
    'a list of strings, or as an attribute words with matching quotes',
    (value) => Array.isArray(value) && value.every(isWord),
  ],
  env: [
    'an object of strings, such as {"LEVEL": "3"}',
    (value) => isRecord(value) && Object.entries(value).every(isVariable),
  ],
  files: [
    "a zip's URL, or an object of paths and URLs",
    (value) => isRecord(value) || (isUrl(value) && !/^\s*[{[]/.test(`${value}`)),
  ],
  persist: ['a name, such as "my-game"', text[1]],
  loading: oneOf('eager', 'lazy'),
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
    else problem ??= `The option ${name} must be ${rule[0]}, not ${spell(value)}`;
  }
  if (!options.worker === !options.src) problem ??= 'Name the program to run with one option: src or worker';
  return { options, problem };
}
