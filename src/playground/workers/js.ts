// Runs a reader's module on the whole package, with each function wrapped so that a write can name its call and line.
import type { Main } from '../../process/context.ts';
import * as curses from '../../worker/standalone.ts';
import type { Cause, TapOptions } from './notes.ts';
import { moduleAt, Tap, tell } from './tap.ts';

export * from '../../worker/standalone.ts';

type Call = (...args: unknown[]) => unknown;

/** The package's functions as the program gets them. */
export const tapped: Record<string, Call> = {};

let programAddress: string;
let running: string | undefined;
let waiting: Cause | undefined;

/** The reader's innermost line in a stack. WebKit names the module by its address, and others by its `sourceURL`. */
function lineIn(stack: unknown): number | undefined {
  return Number(/program\.ts:(\d+)/.exec(String(stack).replaceAll(programAddress, 'program.ts'))?.[1]) || undefined;
}

const causeNow = (): Cause => (running ? { call: running, line: lineIn(new Error().stack) } : (waiting ?? {}));

function wrap(name: string, real: Call, tap: Tap): Call {
  return (...args) => {
    const outer = running;
    running = name;
    try {
      const result = real(...args);
      if (!(result instanceof Promise)) return result;
      const cause = causeNow();
      waiting = cause;
      return result.finally(() => {
        if (waiting === cause) waiting = undefined;
        return tap.catchUp();
      });
    } finally {
      running = outer;
    }
  };
}

function reportLinesOfErrors(): void {
  // Deep enough to see through the package's own calls to the reader's.
  Object.assign(Error, { stackTraceLimit: 40 });
  addEventListener('error', ({ error }) => tell({ tap: 'fault', line: lineIn(error?.stack) }));
  const post: (message: unknown) => void = postMessage.bind(globalThis);
  globalThis.postMessage = (message: unknown): void => {
    const { error } = Object(message);
    if (error) tell({ tap: 'fault', line: lineIn(error.stack) });
    post(message);
  };
}

/** `pieces` is the reader's module, cut where the package's address belongs. */
export async function start({ pieces, ...options }: TapOptions & { pieces: string[] }): Promise<void> {
  const tap = new Tap(options);
  for (const [name, real] of Object.entries(curses)) {
    if (typeof real === 'function') tapped[name] = wrap(name, real as Call, tap);
  }
  const attaching =
    (main: Main): Main =>
    (context) => {
      tap.attach(causeNow);
      return main(context);
    };
  tapped.run = (main) => curses.run(typeof main === 'function' ? attaching(main as Main) : (main as Main));
  reportLinesOfErrors();

  const here = JSON.stringify(import.meta.url);
  const library = `import { tapped } from ${here}; export * from ${here}; export const { ${Object.keys(tapped)} } = tapped;`;
  programAddress = moduleAt(`${pieces.join(moduleAt(library))}\n//# sourceURL=program.ts`);
  await import(/* @vite-ignore */ programAddress);
}
