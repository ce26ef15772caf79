// The compiler under Node: from its packages, behind the cache, and loaded only when a step has to run.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { type Files, layered, OURS, THEIRS } from '../c/compiler/files.ts';
import { type Job, runLlvm } from '../c/compiler/llvm.ts';
import { resourceFiles } from '../c/compiler/resources.ts';
import type { Finish } from '../c/compiler/suspend.ts';
import { DriverError, type Toolchain } from '../c/compiler/toolchain.ts';
import { hash, remembered, runOnce } from './cache.ts';
import { mounted } from './disk.ts';
import { compilerFolders, DIST, manifest } from './package.ts';

const THREAD = join(DIST, 'binaryen-thread.js');
const VERSION = JSON.stringify([manifest.version, manifest.peerDependencies]);

function lazy<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

class BinaryenThread {
  readonly #library: string;
  #worker?: Worker;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(folder: string) {
    this.#library = pathToFileURL(join(folder, 'index.js')).href;
  }

  start(): Worker {
    if (!this.#worker) {
      this.#worker = new Worker(THREAD, { workerData: this.#library, execArgv: [] });
      this.#worker.on('error', () => (this.#worker = undefined)).unref();
    }
    return this.#worker;
  }

  run(wasm: Uint8Array, finish: Finish): Promise<Uint8Array> {
    const result = this.#queue.then(async () => {
      const worker = this.start();
      worker.ref();
      worker.postMessage({ wasm, finish });
      const [finished] = await once(worker, 'message').catch((error) => {
        throw new DriverError(`Binaryen could not make the program able to wait: ${error?.message}`);
      });
      worker.unref();
      return finished;
    });
    this.#queue = result.catch(() => {});
    return result;
  }
}

export function nodeToolchain(): Toolchain {
  const [clang, binaryen] = compilerFolders();
  const llvm = lazy(() => new WebAssembly.Module(readFileSync(join(clang, 'gen/llvm.core.wasm'))));
  const resources = lazy(() => resourceFiles(readFileSync(join(clang, 'gen/llvm-resources.tar'))));
  const theirs: Files = (path) => (path.startsWith(THEIRS) ? resources()(path) : undefined);
  const thread = new BinaryenThread(binaryen);
  let isExpected = false;

  function run(job: Job) {
    if (isExpected) thread.start();
    return runLlvm(llvm(), job);
  }

  return {
    files: layered(theirs, mounted(OURS, join(DIST, 'c'))),
    llvm: (job) => runOnce(VERSION, job, run),
    suspender: {
      expect() {
        isExpected = true;
      },
      run: (wasm, finish) =>
        remembered(hash(VERSION, readFileSync(THREAD), JSON.stringify(finish), wasm), () => thread.run(wasm, finish)),
    },
  };
}
