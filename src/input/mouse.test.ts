import { expect, test } from 'vitest';
import * as bits from './buttons.ts';
import { readGesture } from './mouse.ts';

const ALL = bits.ALL_MOUSE_EVENTS | bits.REPORT_MOUSE_POSITION;
const down = '\x1b[<0;3;2M';
const up = '\x1b[<0;3;2m';
const click = down + up;

test.each([
  ['a press', down, ALL, bits.BUTTON1_PRESSED, 1, true],
  ['a press, with no clicks wanted', down, bits.BUTTON1_PRESSED, bits.BUTTON1_PRESSED, 1, false],
  ['a press and half a report', `${down}\x1b[<0;3`, ALL, bits.BUTTON1_PRESSED, 1, true],
  ['a press and a key', `${down}a`, ALL, bits.BUTTON1_PRESSED, 1, false],
  ['a release', up, ALL, bits.BUTTON1_RELEASED, 1, false],
  ['a release elsewhere', `${down}\x1b[<0;4;2m`, ALL, bits.BUTTON1_PRESSED, 1, false],
  ['a release of another button', `${down}\x1b[<2;3;2m`, ALL, bits.BUTTON1_PRESSED, 1, false],
  ['a click', click, ALL, bits.BUTTON1_CLICKED, 2, true],
  ['a click, with no double wanted', click, bits.BUTTON1_CLICKED, bits.BUTTON1_CLICKED, 2, false],
  ['a click and a half', click + down, ALL, bits.BUTTON1_CLICKED, 2, true],
  ['a double click', click + click, ALL, bits.BUTTON1_DOUBLE_CLICKED, 4, true],
  ['two clicks, with no double wanted', click + click, bits.BUTTON1_CLICKED, bits.BUTTON1_CLICKED, 2, false],
  ['one click, with only doubles wanted', click, bits.BUTTON1_DOUBLE_CLICKED, 0, 1, true],
  ['four clicks', click.repeat(4), ALL, bits.BUTTON1_TRIPLE_CLICKED, 6, false],
  ["another button's click", click, bits.BUTTON3_CLICKED, 0, 1, false],
])('%s', (_name, input, mask, bstate, reports, partial) => {
  expect(readGesture(input, mask, 0)).toMatchObject({ y: 1, x: 2, bstate, length: reports * down.length, partial });
});

test.each([
  ['\x1b[<64;1;1M', bits.BUTTON4_PRESSED],
  ['\x1b[<69;1;1M', bits.BUTTON5_PRESSED | bits.BUTTON_SHIFT],
  ['\x1b[<66;1;1M', 0],
  ['\x1b[<128;1;1M', 0],
  ['\x1b[<32;1;1M', bits.REPORT_MOUSE_POSITION],
  ['\x1b[<43;1;1M', bits.REPORT_MOUSE_POSITION | bits.BUTTON_ALT],
  ['\x1b[<17;1;1M\x1b[<1;1;1m', bits.BUTTON2_CLICKED | bits.BUTTON_CTRL],
  ['\x1b[M"!!\x1b[M#!!', bits.BUTTON3_CLICKED],
  ['\x1b[M#!!', bits.BUTTON2_RELEASED],
  ['\x1b[M`!!', bits.BUTTON4_PRESSED],
])('%j after the middle button has state %i', (input, bstate) => {
  expect(readGesture(input, ALL, 1)).toMatchObject({ y: 0, x: 0, bstate, length: input.length });
});

test.each(['\x1b[<', '\x1b[<0;12', '\x1b[M', '\x1b[M !'])('%j is unfinished', (input) => {
  expect(readGesture(input, ALL, 0)).toBeNull();
});

test.each(['\x1b[<x', '\x1b[<0;1M', `\x1b[<${'1'.repeat(40)}`, '\x1bOA'])('%j is no report', (input) => {
  expect(readGesture(input, ALL, 0)).toBeUndefined();
});

test('the BUTTON_ tests pick out one button', () => {
  const tests = [bits.BUTTON_RELEASE, bits.BUTTON_PRESS, bits.BUTTON_CLICK, bits.BUTTON_DOUBLE_CLICK];
  expect(tests.map((has) => has(bits.BUTTON3_CLICKED, 3))).toEqual([0, 0, bits.BUTTON3_CLICKED, 0]);
  expect(bits.BUTTON_TRIPLE_CLICK(ALL, 2)).toBe(bits.BUTTON2_TRIPLE_CLICKED);
});
