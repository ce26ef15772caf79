// The functions of `_curses` for colours.
import * as curses from '../../curses/index.ts';
import { type Converter, int, integer } from '../api/converters.ts';
import { type Builtins, builtin } from '../api/functions.ts';
import { raise } from '../api/objects.ts';
import { after, check, fail, publish, session } from './session.ts';

const MOST_COMPONENT = 1000;
const MOST_INT = 2 ** 31 - 1;

/** Any negative number stands for the terminal's own colour. */
const colorOrDefault: Converter<number> = (object) => {
  const color = integer(object);
  if (color >= curses.COLORS) raise('ValueError', `Color number is greater than COLORS-1 (${curses.COLORS - 1}).`);
  return Math.max(color, -1);
};

const color: Converter<number> = (object, label) => {
  const number = colorOrDefault(object, label);
  return number < 0 ? raise('ValueError', 'Color number is less than 0.') : number;
};

const pair: Converter<number> = (object) => {
  const number = integer(object);
  if (number > MOST_INT) raise('ValueError', `Color pair is greater than maximum (${MOST_INT}).`);
  return number < 0 ? raise('ValueError', 'Color pair is less than 0.') : number;
};

const component: Converter<number> = (object) => {
  const amount = integer(object);
  if (amount > MOST_COMPONENT) raise('ValueError', `Color component is greater than ${MOST_COMPONENT}`);
  return amount < 0 ? raise('ValueError', 'Color component is less than 0') : amount;
};

function refusePair(number: number, name: string): never {
  const { COLOR_PAIRS } = curses;
  if (number >= COLOR_PAIRS) raise('ValueError', `Color pair is greater than COLOR_PAIRS-1 (${COLOR_PAIRS - 1}).`);
  return fail(`${name}() returned ERR`);
}

export const colorFunctions: Builtins = {
  has_extended_color_support: builtin('', [], 'Say whether there can be more than 256 colours and pairs.', () => true),
  ...after(['initscr'], {
    has_colors: builtin('', [], 'Say whether the terminal has colours.', curses.has_colors),
    can_change_color: builtin('', [], 'Say whether init_color works on this terminal.', curses.can_change_color),
    start_color: builtin('', [], 'Turn colours on, and set COLORS and COLOR_PAIRS.', () => {
      check(curses.start_color(), 'start_color');
      session.done.add('start_color');
      publish({ COLORS: curses.COLORS, COLOR_PAIRS: curses.COLOR_PAIRS });
    }),
  }),
  ...after(['initscr', 'start_color'], {
    use_default_colors: builtin('', [], "Let -1 stand for the terminal's own colours.", () =>
      check(curses.use_default_colors(), 'use_default_colors'),
    ),
    assume_default_colors: builtin(
      'fg, bg',
      [int, int],
      'Like use_default_colors, and set the colours of pair 0.',
      (fg, bg) => check(curses.assume_default_colors(fg, bg), 'assume_default_colors'),
    ),
    color_pair: builtin(
      'pair_number',
      [int],
      'Return the attribute for a pair, up to pair 255.',
      (number) => (number << 8) & curses.A_COLOR,
    ),
    pair_number: builtin('attr', [int], 'Return the pair in some attributes.', curses.PAIR_NUMBER),
    init_pair: builtin(
      'pair_number, fg, bg',
      [pair, colorOrDefault, colorOrDefault],
      "Set a pair's colours, also where it is in use.",
      (number, fg, bg) => {
        if (curses.init_extended_pair(number, fg, bg) === curses.ERR) refusePair(number, 'init_extended_pair');
      },
    ),
    pair_content: builtin(
      'pair_number',
      [pair],
      'Return (fg, bg) of a pair.',
      (number) => curses.extended_pair_content(number) ?? refusePair(number, 'extended_pair_content'),
    ),
    init_color: builtin(
      'color_number, r, g, b',
      [color, component, component, component],
      "Set a colour's red, green and blue, each from 0 to 1000.",
      (...args) => check(curses.init_extended_color(...args), 'init_extended_color'),
    ),
    color_content: builtin(
      'color_number',
      [color],
      'Return (r, g, b) of a colour.',
      (number) => curses.extended_color_content(number) ?? fail('extended_color_content() returned ERR'),
    ),
  }),
};
