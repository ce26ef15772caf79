// Plays a program on webcurses, and gives a line for each call in the form that play.c prints.
import { openDisplay } from './display.mjs';
import { HOOKS, numberOf, signatures } from './signatures.mjs';

/** `curses` is the module with the live bindings, and `libraries` holds the exports of the panel and menu modules. */
export async function play({ rows, cols, ripped, calls }, curses, libraries) {
  const written = [];
  const ignore = () => () => {};
  const tty = { rows, cols, write: (bytes) => written.push(Buffer.from(bytes)), onInput: ignore, onResize: ignore };
  for (let n = 0; n < ripped; n++) curses.ripoffline(1, () => 0);
  const screen = curses.newterm('xterm-256color', tty);
  const display = openDisplay(rows, cols);
  const handles = [curses.stdscr];
  const keys = curses.newpad(1, 1);
  curses.noecho();
  curses.cbreak();
  curses.mousemask(curses.ALL_MOUSE_EVENTS);
  curses.nodelay(keys, true);

  const waiting = [...calls];
  let deferred;
  let fromHooks = '';
  const hook = (name) => (menu) => {
    const call = deferred;
    deferred = undefined;
    fromHooks += `[${name} item ${api.item_index(api.current_item(menu))} top ${api.top_row(menu)}`;
    fromHooks += call ? `: ${perform(call)}] ` : '] ';
  };
  const hooks = [null, ...HOOKS.map(hook)];

  const api = {
    ...curses,
    ...libraries,
    frame: () => display(Buffer.concat(written.splice(0))),
    in_next_hook() {
      deferred = waiting.shift();
      return 0;
    },
    click(y, x, bstate) {
      curses.ungetmouse({ id: 0, y, x, z: 0, bstate });
      return curses.wgetch(keys);
    },
    click_put_back: async () => (await curses.wgetch(keys)) === curses.KEY_MOUSE && curses.getmouse() !== null,
  };

  const handleOf = (value) => `#${value ? handles.lastIndexOf(value) : -1}`;
  const toArgument = {
    i: (value) => numberOf(value, api),
    h: (value) => handles[value] ?? null,
    H: (list) => list?.map((value) => handles[value]) ?? null,
    k: (value) => hooks[value],
  };
  const toText = {
    i: (value) => String(typeof value === 'string' ? value : value | 0),
    b: (value) => String(+value),
    s: (value) => (value === null ? 'null' : `'${value}'`),
    n: (value) => handles.push(value) && handleOf(value),
    h: handleOf,
    H: (list) => list?.map(handleOf).join('') ?? '',
    k: (value) => String(hooks.indexOf(value)),
    v: () => '',
  };

  function perform([name, ...args]) {
    const [result, kinds] = signatures[name].split(':');
    const value = api[name](...args.map((each, k) => (kinds[k] in toArgument ? toArgument[kinds[k]](each) : each)));
    const describe = toText[result] ?? String;
    return value instanceof Promise ? value.then(describe) : describe(value);
  }

  const lines = [];
  try {
    while (waiting.length) {
      const text = await perform(waiting.shift());
      lines.push(fromHooks + text);
      fromHooks = '';
    }
    return lines;
  } finally {
    curses.endwin();
    curses.delscreen(screen);
  }
}

/** Each line beside the call that gave it. */
export function transcript({ calls }, lines) {
  const texts = calls.map(([name, ...args]) => `${name}(${JSON.stringify(args).slice(1, -1)})`);
  return texts
    .join('\n')
    .replaceAll('in_next_hook()\n', 'in the next hook, ')
    .split('\n')
    .map((call, at) => `${call} -> ${lines[at]}`);
}
