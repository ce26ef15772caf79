// Runs in a program's worker, between the program and the package, and reports what the terminal's bytes cannot show.
// It is sent there as text, so it imports nothing but types.
import type * as Curses from 'webcurses';
import type * as Panels from 'webcurses/panel';
import type { Place } from '../wire/picture.ts';
import type { Note, TapOptions, ToTap } from './notes.ts';

type Library = typeof Curses & typeof Panels;
type Wrapped = Record<string, (...args: unknown[]) => unknown>;

interface Call {
  readonly name: string;
  readonly args: unknown[];
  line?: number;
}

const READS_KEYS = /^(mv)?w?(getch|get_wch|getn?str|getn?_wstr|scanw)$/;
/** A call must have waited this many milliseconds to count as waiting, and not just as reading keys typed ahead. */
const PATIENCE = 50;

/** The `blob:` URL of the user's module, which the worker's script has set. */
declare const programAddress: string;

/** The user's innermost line in a stack. WebKit names the module by its address, and others by its `sourceURL`. */
function lineIn(stack: unknown): number | undefined {
  return Number(/program\.ts:(\d+)/.exec(String(stack).replaceAll(programAddress, 'program.ts'))?.[1]) || undefined;
}

/** Where on the screen the cursor of the window that `call` works on is. */
function cursorOf(curses: Library, { name, args }: Call): Place | undefined {
  const given = args[0] instanceof Object && !Array.isArray(args[0]) ? (args[0] as Curses.WINDOW) : undefined;
  const top = name === 'update_panels' ? curses.panel_window(curses.panel_below(null)) : undefined;
  const win = top ?? given ?? curses.stdscr;
  const [padY, padX, screenY, screenX] = (args.slice(1) as number[]).map((value) => Math.max(value, 0));
  const origin = /^p(nout)?refresh$/.test(name) ? [screenY - padY, screenX - padX] : curses.getbegyx(win);
  const cursor = curses.getyx(win);
  return origin && cursor ? { y: origin[0] + cursor[0], x: origin[1] + cursor[1] } : undefined;
}

/** The package's functions, each wrapped so that the page learns of its writes. */
export function tap(curses: Library, { heldOff, inStep }: TapOptions): Wrapped {
  const post: (message: unknown) => void = postMessage.bind(globalThis);
  const tell: (note: Note) => void = post;
  let running: Call | undefined;
  let waiting: Call | undefined;
  let staged: Place | undefined;
  let unshown = 0;
  const heldUp: (() => void)[] = [];

  function cursor(call?: Call): Place | undefined {
    // Curses knows where the window's cursor is on the screen, except under leaveok.
    const [y, x] = curses.getsyx() ?? [-1, -1];
    if (y >= 0) return { y, x };
    return !call || /^(doupdate|napms)$/.test(call.name) ? staged : cursorOf(curses, call);
  }

  globalThis.postMessage = (message: unknown): void => {
    if (Object.values(Object(message)).some((value) => value instanceof Uint8Array)) {
      const call = running ?? waiting;
      const line = running ? lineIn(new Error().stack) : waiting?.line;
      tell({ tap: 'write', cause: { call: call?.name, line, cursor: cursor(call) } });
      unshown++;
    }
    const { error } = Object(message);
    if (error) tell({ tap: 'fault', line: lineIn(error.stack) });
    post(message);
  };

  function wrap(name: string, real: Wrapped[string]): Wrapped[string] {
    const stages = /noutrefresh$|^update_panels$/.test(name);
    return (...args) => {
      if (name === heldOff) args[1] = false;
      const [outer, call]: [Call | undefined, Call] = [running, { name, args }];
      running = call;
      try {
        const result = name === heldOff && name === 'nl' ? curses.nonl() : real(...args);
        if (stages) staged = cursorOf(curses, call);
        if (!(result instanceof Promise)) return result;
        call.line = lineIn(new Error().stack);
        waiting = call;
        return result.finally(async () => {
          if (waiting === call) waiting = undefined;
          if (inStep && unshown > 0) await new Promise<void>((resolve) => heldUp.push(resolve));
        });
      } finally {
        running = outer;
      }
    };
  }

  function answerWhenWaiting(before?: Call): void {
    if (waiting && waiting === before && READS_KEYS.test(waiting.name)) tell({ tap: 'waiting' });
    else setTimeout(answerWhenWaiting, PATIENCE, waiting);
  }

  // Deep enough to see through the package's own calls to the user's.
  Object.assign(Error, { stackTraceLimit: 40 });
  addEventListener('message', ({ data }: MessageEvent<ToTap | null>) => {
    if (data?.tap === 'waiting?') answerWhenWaiting();
    if (data?.tap === 'shown' && --unshown === 0) for (const resume of heldUp.splice(0)) resume();
  });
  addEventListener('error', ({ error }) => tell({ tap: 'fault', line: lineIn(error?.stack) }));

  const functions = Object.entries(curses).filter(([, value]) => typeof value === 'function');
  return Object.fromEntries(functions.map(([name, real]) => [name, wrap(name, real as Wrapped[string])]));
}
