import { expect, test } from 'vitest';
import { notchCounter } from './wheel.ts';

const [PIXELS, LINES, PAGES] = [0, 1, 2];
const ROW = 20;

test.each([
  ['clicks', PIXELS, [120, 100, 53, -120], [1, 1, 1, -1]],
  ['clicks that the browser has merged', PIXELS, [240, -360], [2, -3]],
  ["a Mac's slow clicks", PIXELS, [4.000244140625, -4.000244140625], [1, -1]],
  ['clicks in lines', LINES, [3, 1, -6], [1, 1, -2]],
  ['clicks in pages', PAGES, [1, -1], [1, -1]],
  ['a slow trackpad', PIXELS, [8, 8, 8, 8, 8], [0, 0, 1, 0, 1]],
  ['a flick', PIXELS, [10, 70, 120, 20], [0, 4, 6, 1]],
  ['a trackpad that turns back', PIXELS, [18, -10, -10], [0, 0, -1]],
  ['a trackpad in lines', LINES, [0.5, 0.25, 0.5], [0, 0, 1]],
])('%s', (_name, deltaMode, deltas, notches) => {
  const count = notchCounter();
  expect(deltas.map((deltaY, at) => count({ deltaMode, deltaY, timeStamp: 16 * at }, ROW) || 0)).toEqual(notches);
});

test('a click is a click again after the trackpad has paused', () => {
  const count = notchCounter();
  count({ deltaMode: PIXELS, deltaY: 10, timeStamp: 0 }, ROW);
  expect(count({ deltaMode: PIXELS, deltaY: 120, timeStamp: 500 }, ROW)).toBe(1);
});
