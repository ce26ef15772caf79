// Runs a C program that was compiled to WebAssembly. What it may import is described in docs/c-format.md.
import { WASIProcExit } from '@bjorn3/browser_wasi_shim';
import type { Language, System } from '../../process/system.ts';
import { cursesImports } from '../curses/index.ts';
import { Crash, diagnose, NULL_WRITE } from './crash.ts';
import { Descriptors } from './files/descriptors.ts';
import { fileImports } from './files/imports.ts';
import { MemoryVolume } from './files/memory-volume.ts';
import type { Volume } from './files/volume.ts';
import { wasiImports } from './files/wasi.ts';
import { type Exports, Machine, NULL_PAGE } from './machine.ts';
import { checkImports, compile } from './module.ts';
import { type Identity, processImports } from './process.ts';
import { STACK_MARGIN, suspender } from './suspend.ts';
import { terminalImports } from './terminal.ts';
import { timeImports } from './time.ts';

/** The computer that a program believes it is on. */
export interface Computer {
  volume: Volume;
  identity: Identity;
}

function imaginaryComputer(system: System): Computer {
  // Programs seed their random numbers with the process id.
  const identity = { pid: 1000 + Math.floor(Math.random() * 30000), uid: 1000, gid: 1000, hostname: 'localhost' };
  return { identity, volume: new MemoryVolume(system.folder, identity) };
}

/** Address 0 can be written in WebAssembly. The program's own code checks its pointers, but the C library does not. */
function checkNullPage({ words }: Machine): void {
  for (let at = 0; at < NULL_PAGE / 4; at++) if (words[at]) throw new Crash(NULL_WRITE);
}

async function run(system: System, module: WebAssembly.Module, { volume, identity }: Computer): Promise<number> {
  const machine = new Machine(system);
  const files = new Descriptors(machine, volume);
  const time = { waited: 0 };
  const { wait, start } = suspender(machine, module, async () => {
    checkNullPage(machine);
    const since = performance.now();
    const result = await machine.pending;
    time.waited += performance.now() - since;
    return result;
  });
  const imports = {
    ...(await cursesImports(machine, new Set(WebAssembly.Module.imports(module).map((each) => each.module)))),
    wasi_snapshot_preview1: wasiImports(machine, files),
    webcurses_1: {
      wait,
      ...processImports(machine, identity),
      ...timeImports(machine, time),
      ...terminalImports(machine),
      ...fileImports(machine, files),
    },
  };
  checkImports(system.name, module, imports);
  machine.exports = (await WebAssembly.instantiate(module, imports)).exports as Exports;
  try {
    const code = await start().then(() => 0, exitCode);
    checkNullPage(machine);
    files.closeAll();
    return code;
  } catch (error) {
    const stackIsFull = machine.exports.__stack_pointer.value < 2 * STACK_MARGIN;
    throw diagnose(error, { name: system.name, stackIsFull, outOfMemory: machine.outOfMemory });
  } finally {
    files.abandonAll();
  }
}

function exitCode(error: unknown): number {
  if (error instanceof WASIProcExit) return error.code & 0xff;
  throw error;
}

/** The program in the file at `place`. Its files are in memory, unless `computer` gives others. */
export function wasmProgram(
  place: string,
  computer: (system: System) => Computer | undefined = () => undefined,
): Language {
  return async (system) => {
    const module = await compile(system.name, await system.download(place));
    return run(system, module, computer(system) ?? imaginaryComputer(system));
  };
}
