import { expect, test } from 'vitest';
import { characterOf, decodeUtf8, MALFORMED, UNFINISHED } from './utf8.ts';

test.each([
  [[0x41], 0x41],
  [[0xc2, 0x80], 0x80],
  [[0xe0, 0xa0, 0x80], 0x800],
  [[0xed, 0x9f, 0xbf], 0xd7ff],
  [[0xf0, 0x90, 0x80, 0x80], 0x10000],
  [[0xf4, 0x8f, 0xbf, 0xbf], 0x10ffff],
  [[0xc3], UNFINISHED],
  [[0xf0, 0x9f, 0x98], UNFINISHED],
  [[0x80], MALFORMED],
  [[0xc1], MALFORMED],
  [[0xf5], MALFORMED],
  [[0xc3, 0x41], MALFORMED],
  [[0xe6, 0x97, 0x183], MALFORMED],
  [[0xe0, 0x9f], MALFORMED],
  [[0xed, 0xa0], MALFORMED],
  [[0xf0, 0x8f], MALFORMED],
  [[0xf4, 0x90], MALFORMED],
])('the bytes %j decode to %i', (bytes, expected) => {
  expect(decodeUtf8(bytes)).toBe(expected);
});

test.each([
  [0x65e5, '日'],
  ['😀', '😀'],
  ['\n', '\n'],
  [0xd800, '\ufffd'],
  ['\udc00', '\ufffd'],
  ['', undefined],
  ['ab', undefined],
  [-1, undefined],
  [1.5, undefined],
  [0x110000, undefined],
])('%j as a character is %j', (value, expected) => {
  expect(characterOf(value)).toBe(expected);
});
