// The imports for attributes, backgrounds, colours and soft labels.
import * as slk from '../../../curses/screens/slk.ts';
import { getattrs, wattr_get, wattr_off, wattr_on, wattr_set, wchgat, wcolor_set } from '../../../curses/style/attr.ts';
import { getbkgd, wbkgd, wbkgdset } from '../../../curses/style/bkgd.ts';
import * as color from '../../../curses/style/color.ts';
import * as pairs from '../../../curses/style/new_pair.ts';
import type { Imports } from '../../runtime/machine.ts';
import { give, textAt, wideTextAt } from './memory.ts';
import { on, plain } from './shapes.ts';
import type { State } from './state.ts';

export function styleImports(state: State): Imports {
  const { machine, windows, strings } = state;
  const { has_colors, can_change_color, assume_default_colors, init_extended_pair, init_extended_color } = color;
  const { slk_init, slk_refresh, slk_noutrefresh, slk_clear, slk_restore, slk_touch } = slk;
  const { slk_attr, slk_attron, slk_attroff, slk_attrset, slk_attr_set, extended_slk_color } = slk;
  return {
    ...windows.drawing({ wattr_on, wattr_off, wattr_set, wcolor_set, wchgat }),
    ...windows.setting({ wbkgd, wbkgdset }),
    ...on(windows, { getattrs, getbkgd }),
    window_style: (win, ...results) => give(machine, wattr_get(windows.at(win)), results),

    ...plain({
      has_colors,
      can_change_color,
      assume_default_colors,
      init_extended_pair,
      init_extended_color,
      ...pairs,
    }),
    start_color: () => state.publish(color.start_color()),
    extended_pair_content: (pair, ...results) => give(machine, color.pair_content(pair), results),
    extended_color_content: (number, ...results) => give(machine, color.color_content(number), results),

    ...plain({ slk_init, slk_refresh, slk_noutrefresh, slk_clear, slk_restore, slk_touch }),
    ...plain({ slk_attr, slk_attron, slk_attroff, slk_attrset, slk_attr_set, extended_slk_color }),
    slk_set: (number, text, justify) => slk.slk_set(number, textAt(machine, text), justify),
    slk_wset: (number, text, justify) => slk.slk_set(number, wideTextAt(machine, text), justify),
    slk_label: (number) => strings.passingText('slk_label', number, slk.slk_label(number)),
  };
}
