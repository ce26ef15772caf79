// The two ways to suspend a program in its `wait` import. A published file was rewritten by Asyncify, so that it can
// leave all its functions and enter them again. A file straight from the linker needs JSPI.
import { Failure } from '../../process/failure.ts';
import { type Machine, NULL_PAGE } from './machine.ts';

/** Kept free below the stack pointer, for what an import calls while the program waits. */
export const STACK_MARGIN = 65536;

export interface Suspender {
  /** The import. */
  wait: () => number;
  /** Runs the program to its end. */
  start(): Promise<void>;
}

interface PromiseIntegration {
  Suspending?: new (wait: () => Promise<number>) => () => number;
  promising(start: unknown): () => Promise<void>;
}

function asyncify(machine: Machine, result: () => Promise<number>): Suspender {
  // The locals are kept at the far end of the stack, behind two words that bound them.
  const locals = NULL_PAGE;
  let waiting = false;
  let answer = 0;
  return {
    wait() {
      waiting = !waiting;
      if (waiting) {
        machine.words.set([locals + 8, machine.exports.__stack_pointer.value - STACK_MARGIN], locals / 4);
        machine.call('asyncify_start_unwind', locals);
      } else {
        machine.call('asyncify_stop_rewind');
      }
      return answer;
    },
    async start() {
      const enter = machine.exports._start as () => void;
      for (enter(); waiting; enter()) {
        machine.call('asyncify_stop_unwind');
        answer = await result();
        machine.call('asyncify_start_rewind', locals);
      }
    },
  };
}

/** `result` is called each time that the program waits. */
export function suspender(machine: Machine, module: WebAssembly.Module, result: () => Promise<number>): Suspender {
  if (WebAssembly.Module.exports(module).some(({ name }) => name === 'asyncify_start_unwind'))
    return asyncify(machine, result);
  const { Suspending, promising } = WebAssembly as unknown as PromiseIntegration;
  if (Suspending) return { wait: new Suspending(result), start: () => promising(machine.exports._start)() };
  const message = `${machine.system.name} needs JSPI, which is missing here. Build it with "webcurses cc".`;
  return { wait: () => 0, start: () => Promise.reject(new Failure({ message }, { code: 126 })) };
}
