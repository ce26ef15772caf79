// `_webcurses_host`: what our Python code, in lib/_webcurses, needs of the process.
import { keyCapabilities } from '../../input/keys.ts';
import type { ProgramError } from '../../process/failure.ts';
import type { System } from '../../process/system.ts';
import type { Profile } from '../../terminfo/profile.ts';
import { float, int, str } from '../api/converters.ts';
import { builtin } from '../api/functions.ts';
import type { ModuleDefinition } from '../api/modules.ts';
import { joinSockets } from './sockets.ts';

export interface Services {
  /** Told of the uncaught exception that is about to end the program. */
  report(error: ProgramError): void;
  /** Brings a file from beside the program into its folder, and says whether there was one. */
  fetch(path: string): Promise<boolean>;
}

const inSeconds = (times: number[]): number[] => times.map((milliseconds) => milliseconds / 1000);

export function hostModule(system: System, { report, fetch }: Services): ModuleDefinition {
  const { alarm } = system;
  return {
    name: '_webcurses_host',
    doc: 'The process that webcurses runs Python in.',
    functions: {
      started: builtin('', [], 'Say that the interpreter has loaded.', () => system.progress(null)),
      wait: builtin('seconds', [float], 'Wait, and say whether the time ran out before a signal came.', (seconds) =>
        system.wait(seconds * 1000, false).then((outcome) => outcome === 'timeout'),
      ),
      get_timer: builtin('', [], 'Return the seconds until SIGALRM, and between later ones.', () =>
        inSeconds(alarm.get()),
      ),
      set_timer: builtin(
        'seconds, interval',
        [float, float],
        'Set that timer, and return what it was.',
        (seconds, interval) => inSeconds(alarm.set(seconds * 1000, interval * 1000)),
      ),
      key_capabilities: builtin('', [], "Return (code, capability's name) for each standard key.", () => [
        ...keyCapabilities({ strings: {} } as Profile),
      ]),
      join_sockets: builtin('first, second', [int, int], 'Connect two sockets to each other.', joinSockets),
      restore_terminal: builtin('', [], 'Leave curses, if it has the terminal.', () => system.restoreTerminal()),
      report: builtin(
        'message, stack, file, line',
        [str, str, str, int],
        'Tell the page why the program fails.',
        (message, stack, file, line) => report({ message, stack, ...(file && { file }), ...(line > 0 && { line }) }),
      ),
      fetch: builtin('path', [str], 'Fetch a file from beside the program, and say whether there is one.', fetch),
    },
  };
}
