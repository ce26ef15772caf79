// Runs a reader's C program, once it has been compiled.
import { wasmProgram } from '../../c/runtime/program.ts';
import type { TapOptions } from './notes.ts';
import { runTapped } from './tap.ts';

export function start({ wasm, ...options }: TapOptions & { wasm: Uint8Array }): void {
  runTapped('main', wasmProgram('main.wasm'), wasm, options);
}
