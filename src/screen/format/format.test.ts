import { expect, test } from 'vitest';
import recorded from '../../../test/recorded/formats/glibc.json';
import { format } from './format.ts';

const readers = { int: Number, double: Number, long: BigInt, 'void*': Number };

test('prints what glibc prints', () => {
  const printed = recorded.map(([fmt, args]) => {
    const values = args.map(([type, value]) => readers[type]?.(value) ?? value);
    return [fmt, args, format(fmt, values)];
  });
  expect(printed).toEqual(recorded);
});

test.each([
  ['counts code points', '[%4s|%.2s|%-3c]', ['é𝄞', '𝄞𝄞𝄞', '漢字'], '[  é𝄞|𝄞𝄞|漢  ]'],
  [
    'keeps numbers beyond int whole',
    '%d %x %u',
    [1.7e12, 2 ** 32, 2n ** 70n],
    '1700000000000 100000000 1180591620717411303424',
  ],
  ['cuts fractions and takes booleans', '%d %d %d %d', [2.9, -2.9, -0.5, true], '2 -2 0 1'],
  ['names what is no number', '%d %5i %X', [Number.NaN, -Infinity, Infinity], 'nan  -inf INF'],
  ['prints any value as a string', '%s %s %s', [12, false, undefined], '12 false (null)'],
  ['leaves a conversion with no argument', '100% sure, 50%', [], '100% sure, 50%'],
  ['never reads an argument as a format', '%s %s', ['%s $&', 'b'], '%s $& b'],
  ['skips %n', 'a%nb%d', [null, 1], 'ab1'],
  ['replaces a code point out of range', '%lc', [-5], '\ufffd'],
  ['takes any precision for a string', '%.*s', [2 ** 31 - 1, 'all'], 'all'],
  ['refuses a huge width', '%*d', [1e9, 1], null],
  ['refuses a huge precision', '%.999999999f', [1], null],
])('%s', (_, fmt, args, expected) => {
  expect(format(fmt, args)).toBe(expected);
});
