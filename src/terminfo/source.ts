// Reads terminfo's source form, as `infocmp` prints it and terminfo(5) describes it.

import type { Kind } from './names.ts';
import { standardKind } from './names.ts';
import type { Profile } from './profile.ts';

/** A capability's value; `null` cancels it. */
type Value = true | number | string | null;

/** A `use=`, with the entry of the same text that it names, if there is one. */
interface Use {
  readonly name: string;
  readonly at: number;
  entry?: Entry;
}

interface Entry {
  readonly names: string[];
  readonly own: Map<string, Value>;
  readonly uses: Use[];
  /** How far the names are indented, or -1 once it is plain that indentation means nothing in this text. */
  indent: number;
}

/** How many `use=` may lead from an entry to the farthest one that it builds on. */
const LONGEST_CHAIN = 1000;

const LINE_END = /(?<![ \t])[ \t]*(\r+\n?|\n)/g;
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
    const written = field.slice(0, -1);
    const read = readField(written.includes('=') ? written.replace(/\n\s*/g, '') : written.trimEnd());
    if (typeof read === 'string') fail(text, start, read);
    if (read[0] === 'use') entry.uses.push({ name: `${read[1]}`.trim(), at: start });
    else entry.own.set(...read);
  }
  return entries;
}

/** A `use=` names the last entry of that name but its own. */
function linkUses(entries: Entry[]): void {
  const byName = new Map<string, Entry[]>();
  for (const entry of entries) {
    for (const name of new Set(entry.names)) byName.set(name, [entry, ...(byName.get(name)?.slice(0, 1) ?? [])]);
  }
  for (const entry of entries) {
    for (const use of entry.uses) use.entry = byName.get(use.name)?.find((other) => other !== entry);
  }
}

/** Refuses a chain of `use=` that goes in a circle, or is too long. */
function checkChains(text: string, entries: Entry[]): void {
  /** The longest chain from each entry; undefined while it is being measured. */
  const lengths = new Map<Entry, number | undefined>();
  function measure(user: Entry, behind: number): number {
    let longest = 0;
    lengths.set(user, undefined);
    for (const { name, at, entry } of user.uses) {
      if (entry && lengths.has(entry) && lengths.get(entry) === undefined)
        fail(text, at, `use=${name} leads back to this entry`);
      const ahead = entry && behind < LONGEST_CHAIN ? (lengths.get(entry) ?? measure(entry, behind + 1)) : 0;
      longest = Math.max(longest, ahead + 1);
      if (behind + longest > LONGEST_CHAIN) {
        fail(text, at, `use=${name} makes too long a chain: the limit is 1,000. Print the entry whole with infocmp -x`);
      }
    }
    lengths.set(user, longest);
    return longest;
  }
  for (const entry of entries) if (!lengths.has(entry)) measure(entry, 0);
}

/** Gives all the values of an entry. Its own win, then those of its first `use=`. A cancellation reaches one deep. */
function resolver(text: string, find: (name: string) => Profile | undefined): (entry: Entry) => Map<string, Value> {
  const resolved = new Map<Entry, Map<string, Value>>();

  function inherit({ name, at, entry }: Use): Iterable<[string, Value | undefined]> {
    if (entry) return resolve(entry);
    const { flags, numbers, strings } = find(name) ?? fail(text, at, `use=${name} is unknown; add that entry first`);
    return Object.entries({ ...flags, ...numbers, ...strings });
  }

  function resolve(entry: Entry): Map<string, Value> {
    const known = resolved.get(entry);
    if (known) return known;
    const values = new Map<string, Value>();
    // A second use of the same entry adds nothing to the first.
    for (const use of [...new Map(entry.uses.map((each) => [each.name, each])).values()].reverse()) {
      for (const [name, value] of inherit(use)) {
        if (value === null || value === undefined) values.delete(name);
        else values.set(name, value);
      }
    }
    for (const [name, value] of entry.own) values.set(name, value);
    resolved.set(entry, values);
    return values;
  }
  return resolve;
}

/**
 * The profiles in `source`, which holds one byte in each character. `use=` looks in the same text first, and then asks
 * `find`. Throws an error that names the line and the cause if the text is damaged.
 */
export function readSource(source: string, find: (name: string) => Profile | undefined): Profile[] {
  const text = source.replace(LINE_END, (_, ends: string) => '\n'.repeat(ends.endsWith('\n') ? 1 : ends.length));
  const entries = readEntries(text);
  if (!entries.length) throw new Error('The terminfo text holds no entry: give it what infocmp -x prints');
  linkUses(entries);
  checkChains(text, entries);
  const resolve = resolver(text, find);
  return entries.map((entry) => {
    const values = [...resolve(entry)].filter(([, value]) => value !== null);
    const only = <Type>(kind: Kind): Record<string, Type> =>
      Object.fromEntries(values.filter(([, value]) => kindOf(value) === kind)) as Record<string, Type>;
    return { names: entry.names, flags: only('flags'), numbers: only('numbers'), strings: only('strings') };
  });
}
