// Runs a reader's C program, once it has been compiled.
import { wasmProgram } from '../../c/runtime/program.ts';
import type { TapOptions } from './notes.ts';
import { runTapped } from './tap.ts';

export function start({ wasm, ...options }: TapOptions & { wasm: ArrayBuffer }): void {
  runTapped('main', wasmProgram('main.wasm'), new Uint8Array(wasm), options);
}
