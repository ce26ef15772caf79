// TYPE_REGEXP has a matcher of its own. It must agree with the runtime's, and never hang.
import { expect, test } from 'vitest';
import * as f from 'webcurses/form';
import { openForm } from '../../../test/support/form.ts';
import { seeded } from '../../../test/support/random.ts';
import { matches } from './pattern-match.ts';

function accepts(pattern, text) {
  const { field, send } = openForm({ off: f.O_STATIC | f.O_PASSOK });
  f.set_field_buffer(field, 0, text);
  expect(f.set_field_type(field, f.TYPE_REGEXP, pattern)).toBe(f.E_OK);
  return send(f.REQ_VALIDATION) === f.E_OK;
}

test.each([
  '^(a+)+ *$',
  '^(a|aa|a?)* *$',
  '^(a{1,20}){1,20} *$',
  '^a*a*a*a*a*a*a*a*a*a*a*a* *$',
  '^([[:alpha:]]+ ?)+ *$',
  '^(a+)+\\1 *$',
  /^(A+)+ *$/i,
  /^(?=(a+)+ *$)/,
  /(?<=^(a+)+) *$/,
])('%s judges a long run of letters at once', (pattern) => {
  expect([accepts(pattern, 'a'.repeat(60)), accepts(pattern, `${'a'.repeat(30)}!${'a'.repeat(30)}!`)]).toEqual([
    true,
    false,
  ]);
});

test('a long text is within the limit on steps', () => {
  const words = 'word '.repeat(4000);
  expect(['end', 'ending'].map((last) => accepts('^([a-z]+ )+ *end *$', words + last))).toEqual([true, false]);
});

test('a match that would take too many steps counts as none', () => {
  const pattern = String.raw`^((a*)(a*)(a*)(a*)(a*)\2\3\4\5\6!|a+) *$`;
  expect([4, 200].map((length) => accepts(pattern, 'a'.repeat(length)))).toEqual([true, false]);
});

const ATOMS = String.raw`a b B 1 . \w \d \s [^a] [a\]] \x61 \u0062 😀 \p{Lu} \u{61} \ud83d\ude00 \141 \cJ { ] [[ab]--b] \k`;
const ASSERTIONS = String.raw`^ $ \b \B \1 \2 \k<n>`;
const OPENINGS = ['(', '(', '(?:', '(?<n>', '(?=', '(?!', '(?<=', '(?<!'];
const QUANTIFIERS = ['*', '+', '?', '{2}', '{0,2}', '{2,}', '*?', '+?', '??'];

function randomSource(random, depth) {
  const { int, pick, oneIn } = random;
  const repeated = (text) => text + (oneIn(3) ? pick(QUANTIFIERS) : '');
  const piece = () => {
    if (oneIn(5)) return pick(ASSERTIONS.split(' '));
    if (depth && oneIn(2)) return repeated(`${pick(OPENINGS)}${randomSource(random, depth - 1)})`);
    return repeated(pick(oneIn(2) ? ['a', 'b'] : ATOMS.split(' ')));
  };
  return Array.from({ length: int(1, 3) }, piece).join(oneIn(4) ? '|' : '');
}

function compiled(source, flags) {
  try {
    return [new RegExp(source, flags)];
  } catch {
    return [];
  }
}

test('random patterns match what the runtime matches', () => {
  const random = seeded(1);
  const { int, pick } = random;
  const flags = () => pick(['', '', 'u', 'i', 'iu', 'ms', 'y', 'g', 'v']);
  const patterns = Array.from({ length: 4000 }, () => compiled(randomSource(random, 2), flags())).flat();
  const text = () => Array.from({ length: int(0, 6) }, () => pick([...'aaabbB1 \n{]😀'])).join('');
  const cases = patterns.flatMap((pattern) => [text(), text(), text()].map((each) => [pattern, each]));
  expect(cases.length).toBeGreaterThan(5000);
  expect(cases.filter(([pattern, each]) => matches(pattern, each) !== each.search(pattern) >= 0)).toEqual([]);
});
