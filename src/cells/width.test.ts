import { eastAsianWidth } from 'get-east-asian-width';
import { expect, test } from 'vitest';
import { wcswidth, wcwidth } from 'webcurses';

test('every code point that takes room is as wide as Unicode says', () => {
  const wrong = [];
  for (let codePoint = 0; codePoint < 0x40100; codePoint++) {
    const width = wcwidth(codePoint);
    if (width > 0 && width !== eastAsianWidth(codePoint)) wrong.push(codePoint.toString(16));
  }
  expect(wrong, 'run node scripts/wide-ranges.mjs').toEqual([]);
});

test('marks take no room, and controls have no width', () => {
  expect([0, 0x301, 0x200d, 0xfe0f, 0xad, 9, 0x9b, -1, 0x110000].map(wcwidth)).toEqual([0, 0, 0, 0, 1, -1, -1, -1, -1]);
  expect(['', 'a漢e\u0301', 'a\tb'].map(wcswidth)).toEqual([0, 4, -1]);
});
