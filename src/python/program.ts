// A Python program as a process: load the interpreter, give it a terminal and files, and let it run the program.
import { Failure, type ProgramError } from '../process/failure.ts';
import type { Language, System } from '../process/system.ts';
import { addModule, structure } from './api/modules.ts';
import { cursesModule } from './curses/module.ts';
import { panelModule } from './curses/panel.ts';
import { Home } from './os/home.ts';
import { hostModule } from './os/host-module.ts';
import { LastWords } from './os/last-words.ts';
import { cutOffNetwork } from './os/sockets.ts';
import { openStandardStreams, terminalImports } from './os/terminal.ts';
import { waitImports, whileWaiting } from './os/waits.ts';
import { type Jspi, Stack } from './runtime/jspi.ts';
import { EXECUTABLE, installLibrary, PREFIX } from './runtime/library.ts';
import { c, type Factory, fs, type Imports, instantiate, mountRealRoot } from './runtime/pyodide.ts';

/** The interpreter's files, loaded. */
export interface Runtime {
  readonly factory: Factory;
  readonly code: WebAssembly.Module;
  /** The zips of Pyodide's library and of ours. */
  readonly libraries: Uint8Array[];
}

export interface Program {
  /** The program's path, from its working folder. */
  readonly path: string;
  /** Where it runs on real files, its working folder as Python sees it. */
  readonly realFolder?: string;
  /** Its own files, by their paths. They are not asked for when it runs on real files. */
  files(system: System): Promise<ReadonlyMap<string, Uint8Array>>;
  /** Looks for a module that the program imports and that its folder lacks. */
  beside?(path: string): Promise<Uint8Array | undefined>;
}

export interface Interpreter {
  readonly jspi: Jspi;
  load(system: System): Promise<Runtime>;
}

const USER_ID = 1000;

/** Thrown through the interpreter's frames, to leave them. */
class Exit {
  readonly code: number;

  constructor(code: number) {
    this.code = code;
  }
}

function exit(code: number): never {
  throw new Exit(code);
}

function importsFor(system: System, stack: Stack, home: Home, original: Imports): Partial<Imports> {
  const saving = (name: 'sync' | 'syncData') => (fd: number) => {
    home.saveStream(fs.streams[fd]);
    return original[name](fd);
  };
  return {
    ...terminalImports(system.terminal, stack, original),
    ...waitImports(system, stack, original),
    ...(!system.folder.real && { userId: () => USER_ID }),
    sync: saving('sync'),
    syncData: saving('syncData'),
    exit,
    exitAtOnce: exit,
  };
}

/** Runs `python3 PATH ARG...`, and gives its exit code. */
async function runMain(stack: Stack, args: string[]): Promise<number> {
  // No bytecode is written beside the program, and no packages are taken from the user's own Python.
  const line = [EXECUTABLE, '-B', '-s', '--', ...args];
  try {
    return await stack.run(c.Py_BytesMain, line.length, structure(...line, 0));
  } catch (error) {
    if (error instanceof Exit) return error.code;
    if (!/^(RangeError: Maximum call stack|InternalError: too much recursion)/.test(`${error}`)) throw error;
    throw new Failure({ message: 'RecursionError: the calls went deeper than the stack allows' });
  }
}

export function pythonProgram(program: Program, interpreter: Interpreter): Language {
  return async (system) => {
    const real = program.realFolder;
    system.progress('Loading Python...');
    const [runtime, files] = await Promise.all([interpreter.load(system), real ? [] : program.files(system)]);
    if (system.ended) return 0;
    const stack = new Stack(interpreter.jspi, (result) => whileWaiting(system, result));
    const home = new Home(system.folder);
    const lastWords = new LastWords();
    const env = { ...system.env, PYTHONHOME: undefined };
    await instantiate(runtime.factory, runtime.code, env, (original) => importsFor(system, stack, home, original));

    installLibrary(runtime.libraries);
    openStandardStreams(system.terminal, lastWords.hear);
    cutOffNetwork();
    if (real) {
      mountRealRoot([PREFIX, '/dev']);
      fs.chdir(real);
    } else {
      home.open();
      for (const [path, bytes] of files) home.place(path, bytes);
    }

    let failure: ProgramError | undefined;
    const host = hostModule(system, {
      report(error) {
        failure = error;
      },
      async fetch(path) {
        const bytes = await program.beside?.(path);
        if (bytes) home.place(path, bytes);
        return Boolean(bytes);
      },
    });
    for (const module of [host, cursesModule(system), panelModule]) addModule(stack, module);

    const code = (await runMain(stack, [program.path, ...system.args])) & 0xff;
    home.saveOpenFiles();
    if (code === 0) return code;
    if (failure) throw new Failure(failure, { code, shown: true });
    lastWords.repeat(system);
    return code;
  };
}
