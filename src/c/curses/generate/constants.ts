// Writes the TypeScript API's constants and the capabilities' names as C.
import * as curses from '../../../curses/index.ts';
import * as codes from '../../../curses/library-codes.ts';
import * as form from '../../../form/index.ts';
import * as menu from '../../../menu/index.ts';
import { type Kind, standardNames, termcapCodes } from '../../../terminfo/names.ts';
import { LONG_NAMES } from '../table/long-names.ts';

const CONSTANT = /^(W?A_|KEY_|COLOR_(?!PAIRS)|BUTTON|(ALL|REPORT)_MOUSE)/;
/** The capabilities that only termcap has. They get no variable. */
const OBSOLETE = /^(OT|mem[lu]$|box1$)/;
const ACS_MAP_SIZE = 128;

/** Each kind of capability, with the prefix of its tables of names and its array in a `TERMTYPE`. */
const KINDS: [kind: Kind, prefix: string, member: string][] = [
  ['flags', 'bool', 'Booleans'],
  ['numbers', 'num', 'Numbers'],
  ['strings', 'str', 'Strings'],
];

const longNames = (kind: Kind): string[] => LONG_NAMES[kind].trim().split(/\s+/);
const hex = (value: number): string => `0x${value.toString(16)}U`;

function literal(name: string, value: number): string {
  if (/^W?A_/.test(name)) return hex(value);
  return value < 0 ? `(${value})` : `${value}`;
}

function defines(exports: object, wanted: (name: string) => boolean): string[] {
  return Object.entries(exports)
    .filter(([name, value]) => typeof value === 'number' && wanted(name))
    .map(([name, value]) => `#define ${name} ${literal(name, value)}`);
}

const named = <Value>(prefix: string): [string, Value][] =>
  Object.entries(curses).filter(([name]) => name.startsWith(prefix)) as [string, Value][];

const narrowLines = named<number>('ACS_').map(([name, value]) => ({ name, value, key: value & curses.A_CHARTEXT }));
const wideLines = named<curses.cchar_t>('WACS_');
const widePictures = [...new Set(wideLines.map(([, { text }]) => text))];

/** The constants that go with the sections of these names. */
export const CONSTANTS: Record<string, string[] | undefined> = {
  curses: [
    ...defines(curses, (name) => CONSTANT.test(name)),
    ...narrowLines.map(({ name, key }) => `#define ${name} NCURSES_ACS('${String.fromCharCode(key)}')`),
  ],
  wide: wideLines.map(([name, { text }]) => `#define ${name} (&__curses_wide_lines[${widePictures.indexOf(text)}])`),
  menu: defines(menu, (name) => !(name in codes)),
  form: defines(form, (name) => !(name in codes)),
};

export const RESULT_CODES = defines(codes, () => true);

/** The variables of term.h. */
export const CAPABILITY_VARIABLES = KINDS.flatMap(([kind, , member]) =>
  longNames(kind)
    .map((name, index) => `#define ${name} CUR ${member}[${index}]`)
    .filter((_, index) => !OBSOLETE.test(standardNames(kind)[index])),
);

export const CAPABILITY_COUNTS = KINDS.map(
  ([kind, prefix]) => `#define ${prefix.toUpperCase()}COUNT ${standardNames(kind).length}`,
);

function list(name: string, words: string[]): string {
  return `const char *const ${name}[] = {${words.map((word) => `"${word}"`).join(', ')}, NULL};`;
}

const acsEntries = new Set(narrowLines.map(({ key, value }) => `[${key}] = ${hex(value)}`));

/** The arrays behind the line-drawing constants and the capabilities' names. */
export const TABLES = [
  `chtype acs_map[${ACS_MAP_SIZE}] = {${[...acsEntries].join(', ')}};`,
  `cchar_t __curses_wide_lines[] = {${widePictures.map((text) => `{.chars = {${text.codePointAt(0)}}}`).join(', ')}};`,
  ...KINDS.flatMap(([kind, prefix]) => [
    list(`${prefix}names`, standardNames(kind)),
    list(`${prefix}codes`, termcapCodes(kind)),
    list(`${prefix}fnames`, longNames(kind)),
  ]),
];
