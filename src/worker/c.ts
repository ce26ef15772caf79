// The entry point `webcurses/c`.
import { wasmProgram } from '../c/runtime/program.ts';
import { runLanguage } from './language.ts';

/** Runs the C program at `url`, which `webcurses cc` built, as this worker's program. */
export function runWasm(url: string | URL): void {
  const name = /([^/?#]*)([?#].*)?$/.exec(`${url}`)?.[1];
  runLanguage(name || 'program', wasmProgram(`${url}`));
}
