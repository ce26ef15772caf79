import { caller, signatures } from '../../ncurses/signatures.mjs';

export const HOOKS = ['item_init', 'item_term', 'menu_init', 'menu_term'];
export const CALLBACKS = ['itemInit', 'itemTerm', 'menuInit', 'menuTerm'];

export const setHooks = (c, menu) => HOOKS.map((hook, at) => c[`set_${hook}`](menu, CALLBACKS[at]));

/**
 * Runs `write` on an object with a method for each call, which lists the call and gives the number of the handle that
 * it makes. Besides, `click` queues a mouse event and reads its key, and `click_put_back` asks whether it waits again.
 */
export function program(write, { rows = 10, cols = 40, ripped = 0 } = {}) {
  const calls = [];
  let made = 2;
  const c = caller((call) => {
    calls.push(call);
    return signatures[call[0]].result === 'n' ? made++ : undefined;
  });
  // Reading from a pad refreshes nothing.
  const keys = c.newpad(1, 1);
  c.nodelay(keys, true);
  c.noecho();
  c.mousemask('ALL_MOUSE_EVENTS');
  c.click = (y, x, bstate) => {
    c.queue_click(y, x, bstate);
    c.wgetch(keys);
  };
  c.click_put_back = () => c.click_waits(keys);
  write(c);
  return { term: 'xterm-256color', rows, cols, ripped, calls };
}
