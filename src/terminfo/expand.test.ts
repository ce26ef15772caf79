// The limits of the parameter language. Its results are held against ncurses' in src/curses/terminfo.
import { expect, test } from 'vitest';
import { tgoto, tparm } from 'webcurses';

test.each(['%p1%999999999d', '%p1%.999999999x', '%p1%:-100001s', `%p1%${'9'.repeat(400)}d`, '%p1%60000d'.repeat(2)])(
  'a string that is too wide is refused by name (%#)',
  (text) => {
    for (const call of [tparm, tgoto]) expect(() => call(text, 1, 1)).toThrow(/too wide for tparm: .* 100,000/);
  },
);

test('widths up to the limit, and conditionals of any length, are expanded', () => {
  expect(tparm('%p1%100000d', 7)).toBe('7'.padStart(100_000));
  expect(tparm(`%?${'%p1%tno%e'.repeat(20_000)}yes%;!`, 0)).toBe('yes!');
  expect(tparm(`${'%?%p1%t'.repeat(20_000)}deep${'%;'.repeat(20_000)}!`, 1)).toBe('deep!');
});
