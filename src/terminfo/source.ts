// Reads terminfo's source form, as `infocmp` prints it and terminfo(5) describes it.

import type { Kind } from './names.ts';
import { standardKind } from './names.ts';
import type { Profile } from './profile.ts';

/** A capability's value; `null` cancels it. */
type Value = true | number | string | null;

interface Entry {
  readonly names: string[];
  readonly own: Map<string, Value>;
  readonly uses: { name: string; at: number }[];
  /** How far the names are indented, or -1 once it is plain that indentation means nothing in this text. */
  indent: number;
}

const GAP = /(?:\s|#.*)*/y;
// A description may hold commas: the names end at the one before a capability or the line's end.
const NAMES = /((?:[^\s,|:]+\|)*[^\s,|:]+ *(?=,)|[^\s,|:]+\|.*?),(?=[^\S\n]*(?:$|#|\.?\w+[,=#@]))/my;
const FIELD = /(?:\\.|(?<!%)\^.|(?<=%)\^|[^,\\^])*,/sy;
const ESCAPE = /\\([0-7]{1,3})|\\(.)|(?<!%)\^(.)/gs;
const LETTERS: Record<string, string | undefined> = {
  E: '\x1b',
  e: '\x1b',
  a: '\x07',
  b: '\b',
  f: '\f',
  l: '\n',
  n: '\n',
  r: '\r',
  s: ' ',
  t: '\t',
};

/** Resolves `\E`, `^G`, `\017` and the like. terminfo stores a NUL as 0x80. */
function resolveEscapes(value: string): string {
  return value.replace(ESCAPE, (_, octal?: string, letter?: string, control = '') => {
    if (letter) return LETTERS[letter] ?? letter;
    const code = octal ? Number.parseInt(octal, 8) & 255 : control === '?' ? 127 : control.charCodeAt(0) & 31;
    return String.fromCharCode(code || 128);
  });
}

const kindOf = (value: Value): Kind => (value === true ? 'flags' : typeof value === 'number' ? 'numbers' : 'strings');

function fail(text: string, at: number, cause: string): never {
  throw new Error(`Damaged terminfo text, line ${text.slice(0, at).split('\n').length}: ${cause}`);
}

const quoted = (text: string): string => JSON.stringify(text.split('\n', 1)[0].slice(0, 40));

/** A field's name and value, or the reason that it has none. */
function readField(field: string): [string, Value] | string {
  const [, name, mark, rest] = /^(\w[\w+.-]*)(?:\s*([=#@])(.*)|\s*)$/s.exec(field) ?? [];
  if (!name || (mark === '@' && rest.trim())) return `${quoted(field)} is not a capability; is a comma missing?`;
  if (/^[a-z]+_/.test(name)) return `"${name}" is a long name; print the entry with infocmp -x, without -L`;
  if (mark === '@') return [name, null];
  let value: Value = mark ? resolveEscapes(rest) : true;
  if (mark === '#') {
    value = /^(0x[\da-f]+|0[0-7]*|[1-9]\d*)$/i.test(rest.trim()) ? Number(rest.replace(/^0(?=\d)/, '0o')) : Number.NaN;
    if (!(value < 2 ** 31)) return `${quoted(field)} needs a whole number from 0 to 2147483647`;
  }
  const kind = name === 'use' ? 'strings' : standardKind(name);
  if (!kind || kind === kindOf(value)) return [name, value];
  return `${quoted(field)} must be written ${name}${{ flags: ' alone', numbers: '#NUMBER', strings: '=STRING' }[kind]}`;
}

function readEntries(text: string): Entry[] {
  const entries: Entry[] = [];
  let at = 0;
  function take(pattern: RegExp): string | undefined {
    pattern.lastIndex = at;
    const found = pattern.exec(text)?.[0];
    at += found?.length ?? 0;
    return found;
  }

  for (let gap = `\n${take(GAP)}`; at < text.length; gap = take(GAP) ?? '') {
    const start = at;
    const entry = entries.at(-1);
    const ahead = text.slice(at, at + 200);
    const indent = gap.includes('\n') ? gap.length - gap.lastIndexOf('\n') - 1 : Infinity;
    // Pasted text may be indented as a whole or not at all, so names are known by their look as well as their place.
    const [, word, mark] = /^([^,|=#@]*)(.?)/s.exec(ahead) ?? [];
    if (!entry || mark === '|' || (indent <= entry.indent && mark === ',' && !standardKind(word))) {
      if (/^[^\n,]*:(\\$|\w\w[:=#])/m.test(ahead.split('\n', 1)[0]))
        fail(text, at, 'this is termcap; convert it with captoinfo');
      const names =
        take(NAMES) ?? fail(text, at, `expected a terminal's names and a comma, but found ${quoted(ahead)}`);
      if (/^[^|]*[=#]/.test(names) || standardKind(names.slice(0, -1)))
        fail(text, start, `the terminal's names are missing before ${quoted(ahead)}`);
      entries.push({ names: names.slice(0, -1).trim().split('|'), own: new Map(), uses: [], indent });
      continue;
    }
    if (indent <= entry.indent) entry.indent = -1;
    const field = take(FIELD) ?? fail(text, at, `${quoted(ahead)} has no comma after it; is the text cut short?`);
    if (field === ',' || field[0] === '.') continue;
    const read = readField(field.slice(0, -1).replace(field.includes('=') ? /\n\s*/g : /\s+$/, ''));
    if (typeof read === 'string') fail(text, start, read);
    if (read[0] === 'use') entry.uses.push({ name: `${read[1]}`.trim(), at: start });
    else entry.own.set(...read);
  }
  return entries;
}

/**
 * The profiles in `source`, which holds one byte in each character. `use=` looks in the same text first, and then asks
 * `find`. Throws an error that names the line and the cause if the text is damaged.
 */
export function readSource(source: string, find: (name: string) => Profile | undefined): Profile[] {
  const text = source.replace(/[ \t]*(?:\r*\n|\r)/g, '\n');
  const entries = readEntries(text);
  if (!entries.length) throw new Error('The terminfo text holds no entry: give it what infocmp -x prints');
  const resolved = new Map<Entry, Map<string, Value> | undefined>();

  function inherit(user: Entry, name: string, at: number): Iterable<[string, Value | undefined]> {
    const entry = entries.findLast((other) => other !== user && other.names.includes(name));
    if (entry) {
      if (!resolved.has(entry)) return resolve(entry);
      return resolved.get(entry) ?? fail(text, at, `use=${name} leads back to this entry`);
    }
    const { flags, numbers, strings } = find(name) ?? fail(text, at, `use=${name} is unknown; add that entry first`);
    return Object.entries({ ...flags, ...numbers, ...strings });
  }

  /** An entry's own values win, then those of its first `use=`. A cancellation reaches one `use=` deep. */
  function resolve(entry: Entry): Map<string, Value> {
    resolved.set(entry, undefined);
    const values = new Map<string, Value>();
    for (const use of entry.uses.toReversed()) {
      for (const [name, value] of inherit(entry, use.name, use.at)) {
        if (value === null || value === undefined) values.delete(name);
        else values.set(name, value);
      }
    }
    for (const [name, value] of entry.own) values.set(name, value);
    resolved.set(entry, values);
    return values;
  }

  return entries.map((entry) => {
    const values = [...resolve(entry)].filter(([, value]) => value !== null);
    const only = <Type>(kind: Kind): Record<string, Type> =>
      Object.fromEntries(values.filter(([, value]) => kindOf(value) === kind)) as Record<string, Type>;
    return { names: entry.names, flags: only('flags'), numbers: only('numbers'), strings: only('strings') };
  });
}
