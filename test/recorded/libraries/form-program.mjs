// Writes down the calls that a function makes, as a program for test/ncurses. The function runs on webcurses with real
// fields and forms, so it may look at them to choose its next call.
//
// It calls the API on `c`: `c.post_form(form)`. Beside the calls of signatures.mjs, `c.look(win)` refreshes a window
// and looks at the terminal, and `c.click(form, y, x, bstate)` sends a mouse event to the driver.
import * as curses from 'webcurses';
import * as form from 'webcurses/form';
import { Player, withScreen } from '../../ncurses/product.mjs';
import { caller } from '../../ncurses/signatures.mjs';

const SCREEN = { term: 'xterm', rows: 12, cols: 30 };

/** Marks a number as a C `double`. */
export const real = (value) => ({ real: value });

/** An argument as a program holds it: a handle by its number, and a built-in field type by its name. */
function written(value, handles) {
  if (Array.isArray(value)) return value.map((item) => written(item, handles));
  if (typeof value !== 'object' || value === null || 'real' in value) return value;
  return handles.includes(value) ? handles.indexOf(value) : Object.entries(form).find(([, each]) => each === value)[0];
}

export function formProgram(write) {
  const calls = [];
  const play = () => {
    const player = new Player({ '.': curses, './form': form });
    const c = caller((call) => {
      calls.push(written(call, player.handles));
      return player.invoke(player.prepare(calls.at(-1)));
    });
    c.look = (win) => {
      c.wrefresh(win);
      c.frame();
    };
    c.click = (target, y, x, bstate) => {
      c.mousemask(curses.ALL_MOUSE_EVENTS);
      c.queue_click(y, x, bstate);
      c.form_driver(target, curses.KEY_MOUSE);
      c.flushinp();
    };
    write(c);
  };
  withScreen(curses, SCREEN, () => {}, play);
  return { ...SCREEN, calls };
}
