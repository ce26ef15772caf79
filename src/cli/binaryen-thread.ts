// Binaryen takes as long to load as a small program takes to compile, so it loads on a thread of its own meanwhile.
import { parentPort, workerData } from 'node:worker_threads';
import { makeSuspendable } from '../c/compiler/suspend.ts';

const { default: binaryen } = await import(workerData);
parentPort?.on('message', ({ wasm, finish }) => parentPort?.postMessage(makeSuspendable(binaryen, wasm, finish)));
