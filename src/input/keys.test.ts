import { expect, test } from 'vitest';
import { requireProfile } from '../terminfo/profiles.ts';
import * as codes from './keycodes.ts';
import { KeyTable, keyCapabilities } from './keys.ts';

const xterm = () => new KeyTable(requireProfile('xterm'));

test.each([
  ['a', 97, 1, false],
  ['ab', 97, 1, false],
  ['\x7f', codes.KEY_BACKSPACE, 1, false],
  ['\x1b', 27, 1, true],
  ['\x1bO', 27, 1, true],
  ['\x1b[1;5', 27, 1, true],
  ['\x1bOA', codes.KEY_UP, 3, false],
  ['\x1bOA\x1bOB', codes.KEY_UP, 3, false],
  ['\x1b[24~x', codes.KEY_F(12), 5, false],
  ['\x1b[1;2B', codes.KEY_SF, 6, false],
  ['\x1bx', 27, 1, false],
  ['\x1b\x1bOA', 27, 1, false],
  ['\x1b[99~', 27, 1, false],
])('%j starts with key %i, of %i bytes (partial: %s)', (input, code, length, partial) => {
  expect(xterm().match(input)).toEqual({ code, length, partial });
});

test('of two sequences where one starts the other, the longest that fits wins', () => {
  const keys = new KeyTable({ names: ['t'], flags: {}, numbers: {}, strings: { kf1: '\x1b1', kf10: '\x1b100' } });
  expect(keys.match('\x1b10')).toEqual({ code: codes.KEY_F(1), length: 2, partial: true });
  expect(keys.match('\x1b10x')).toEqual({ code: codes.KEY_F(1), length: 2, partial: false });
  expect(keys.match('\x1b100')).toEqual({ code: codes.KEY_F(10), length: 4, partial: false });
});

test('binding and unbinding change what is waited for', () => {
  const keys = xterm();
  expect(keys.match('j').partial).toBe(false);
  keys.bind('jk', 600);
  expect(keys.match('j').partial).toBe(true);
  keys.bind('jk', 0);
  expect(keys.match('j').partial).toBe(false);
});

test.each([
  ['kcud1', codes.KEY_DOWN],
  ['kf0', codes.KEY_F0],
  ['kdl1', codes.KEY_DL],
  ['kent', codes.KEY_ENTER],
  ['kprt', codes.KEY_PRINT],
  ['kend', codes.KEY_END],
  ['kslt', codes.KEY_SELECT],
  ['kRIT', codes.KEY_SRIGHT],
  ['kmous', codes.KEY_MOUSE],
])('%s has code %i', (name, code) => {
  expect(keyCapabilities(requireProfile('vt100')).get(code)).toBe(name);
});
