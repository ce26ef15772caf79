import { afterEach, describe, expect, test } from 'vitest';
import { add_terminfo } from 'webcurses/terminfo';
import entries from '../../test/recorded/terminfo/entries.json';
import { readCompiled } from './compiled.ts';
import { addedProfiles, findProfile, profileNames } from './profiles.ts';

afterEach(() => addedProfiles.splice(0));

const compiled = (name) => Buffer.from(entries[name].compiled, 'base64');
const added = (entry) => findProfile(add_terminfo(entry)[0]);
/** `infocmp` sorts the pairs of `acsc`. */
const sorted = (profile) => ({
  ...profile,
  strings: { ...profile.strings, acsc: profile.strings.acsc?.match(/../gs).sort() },
});

test.each(Object.keys(entries))('%s reads the same from its text and from what tic made of it', (name) => {
  expect(sorted(added(entries[name].text))).toEqual(sorted(added(compiled(name))));
});

test('compiled entries are read in both number formats, with their extended capabilities', () => {
  expect([compiled('linux').readInt16LE(), compiled('xterm-direct').readInt16LE()]).toEqual([0o432, 0o1036]);
  expect(added(Uint8Array.from(compiled('linux')).buffer)).toMatchObject({
    names: ['linux', 'Linux console'],
    flags: { am: true, AX: true },
    numbers: { colors: 8, U8: 1 },
    strings: { kf1: '\x1b[[A', E3: '\x1b[3J' },
  });
  expect(added(compiled('xterm-direct')).numbers).toMatchObject({ colors: 2 ** 24, pairs: 65536, CO: 8 });
});

test('an entry builds on a bundled profile, even the one that it replaces', () => {
  expect(add_terminfo('xterm|no repeat, rep@, use=xterm,\nmine, cols#132, use=vt100,')).toEqual(['xterm', 'mine']);
  expect(findProfile('xterm').strings).not.toHaveProperty('rep');
  expect(findProfile('xterm').strings.el).toBe('\x1b[K');
  expect(findProfile('mine').numbers).toEqual({ cols: 132, it: 8, lines: 24, vt: 3 });
  expect(profileNames()).toEqual(['mine', 'xterm', 'vt100', 'xterm-256color', 'xterm-direct']);
});

describe('text reads the same however it was saved', () => {
  const { text } = entries['tmux-256color'];
  const oneEach = text.replace(/, (?=\w+[,=#])/g, ',\n\t');
  const utf16 = (string) => Buffer.from(string, 'utf16le');
  test.each(
    Object.entries({
      CRLF: text.replaceAll('\n', '\r\n'),
      CR: text.replaceAll('\n', '\r'),
      'a BOM in a string': `\ufeff${text}`,
      'UTF-8 with a BOM': Buffer.from(`\ufeff# café\n${text}`),
      'UTF-16LE': utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`),
      'UTF-16BE': utf16(`\ufeff${text}`).swap16(),
      'UTF-16LE without a BOM': utf16(text),
      'UTF-16BE without a BOM': utf16(text).swap16(),
      'Latin-1': Buffer.from(`# café\n${text}`, 'latin1'),
      'comments and blank lines': text.replaceAll('\n', ' \n\n# a, b|c\n'),
      'one capability a line': oneEach,
      'all on one line': text.replaceAll('\n\t', ' '),
      'indented as a whole': `\n${oneEach}`.replaceAll('\n', '\n    '),
      'not indented': oneEach.replaceAll('\n\t', '\n'),
      'indented with no-break spaces': text.replaceAll('\t', '\xa0\xa0'),
      'strings folded': text.replaceAll('%t', '\n\t\t%t'),
      'no last newline': text.trimEnd(),
    }),
  )('%s', (_, variant) => {
    expect(add_terminfo(variant)).toEqual(['tmux-256color']);
    expect(findProfile('tmux-256color')).toEqual(added(text));
  });
});

test.each([
  ['', /holds no entry/],
  ['good, am,\nbad, cols#8O,', /line 2: "cols#8O" needs a whole number/],
  ['t,\n\tcols=80,', /line 2: "cols=80" must be written cols#NUMBER/],
  ['t,\n\tam xenl,', /line 2: "am xenl" is not a capability; is a comma missing/],
  ['t,\n\tam,\n\tcup=\\E[%i%p', /line 3: .* has no comma after it; is the text cut short/],
  ['t,\n\t漢字,', /line 2: .* is not a capability/],
  ['t, use=nowhere,', /use=nowhere is unknown; add that entry first/],
  ['a, use=b,\nb, use=a,', /line 2: use=a leads back/],
  ['x'.repeat(4_000_001), /the limit is 4,000,000 bytes/],
  [`t,\n\tam${' '.repeat(300_000)}xenl,${'\r'.repeat(300_000)}`, /line 2: .* is not a capability/],
  ['\tam, cols#80,', /names are missing before "am, cols#80,"/],
  ['t|test,\n\tauto_right_margin,', /long name; .* without -L/],
  ['vt|test:\\\n\t:am:co#80:', /this is termcap; convert it with captoinfo/],
  ['<!doctype html>\n<title>Not found</title>', /line 1: expected a terminal's names/],
  [compiled('vt52').toString('latin1'), /holds a NUL, nor the bytes of an entry/],
  [Uint8Array.of(0x1f, 0x8b, 8, 0, 0), /neither terminfo text/],
  [null, /takes a string, a Uint8Array or an ArrayBuffer/],
])('damaged input %#: adds nothing and names the cause', (entry, message) => {
  expect(() => add_terminfo(entry)).toThrow(message);
  expect(addedProfiles).toEqual([]);
});

test.each(['first', 'last'])('a chain of use= may be 1,000 long, with its root %s', (place) => {
  const chain = (length) => {
    const entries = ['t0, cols#7,', ...Array.from({ length }, (_, n) => `t${n + 1}, use=t${n},`)];
    return (place === 'first' ? entries : entries.reverse()).join('\n');
  };
  for (const length of [1001, 20_000]) expect(() => add_terminfo(chain(length))).toThrow(/use=t\d+ .* limit is 1,000/);
  expect(addedProfiles).toEqual([]);
  add_terminfo(chain(1000));
  expect(findProfile('t1000').numbers).toEqual({ cols: 7 });
});

test('a compiled entry cut anywhere is refused, except just before its optional extended section', () => {
  const bytes = compiled('linux');
  const accepted = [];
  for (let length = 2; length < bytes.length; length++) {
    try {
      accepted.push(readCompiled(bytes.subarray(0, length)));
    } catch (error) {
      expect(error.message).toMatch(`after ${length} bytes`);
    }
  }
  expect(accepted.length).toBeLessThanOrEqual(2);
  for (const { flags } of accepted) expect([flags.am, flags.AX]).toEqual([true, undefined]);
});

test('no changed byte makes the reader of compiled entries fail without naming the cause', () => {
  const bytes = compiled('child');
  const causes = new Set();
  for (let at = 0; at < bytes.length; at++) {
    for (const value of [0, 0x7f, 0xff]) {
      try {
        readCompiled(Uint8Array.from(bytes).with(at, value));
      } catch (error) {
        causes.add(/^Damaged terminfo entry: (\w+ \w+ \w+)/.exec(error.message)?.[1] ?? error.message);
      }
    }
  }
  expect([...causes].sort()).toEqual([
    'a capability has',
    'a string lies',
    'it does not',
    'it is cut',
    'its header gives',
    'its name is',
  ]);
});
