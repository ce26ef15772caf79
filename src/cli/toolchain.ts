// The compiler under Node: from its packages, behind the cache, and loaded only when a step has to run.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Files, layered, OURS, THEIRS } from '../c/compiler/files.ts';
import { runLlvm } from '../c/compiler/llvm.ts';
import { resourceFiles } from '../c/compiler/resources.ts';
import { makeSuspendable } from '../c/compiler/suspend.ts';
import type { Toolchain } from '../c/compiler/toolchain.ts';
import { hash, remembered, runOnce } from './cache.ts';
import { mounted } from './disk.ts';
import { compilerFolders, DIST, manifest } from './package.ts';

function lazy<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

export function nodeToolchain(): Toolchain {
  const [clang, binaryen] = compilerFolders();
  const version = JSON.stringify([manifest.version, manifest.peerDependencies]);
  const llvm = lazy(() => new WebAssembly.Module(readFileSync(join(clang, 'gen/llvm.core.wasm'))));
  const resources = lazy(() => resourceFiles(readFileSync(join(clang, 'gen/llvm-resources.tar'))));
  const theirs: Files = (path) => (path.startsWith(THEIRS) ? resources()(path) : undefined);
  return {
    files: layered(theirs, mounted(OURS, join(DIST, 'c'))),
    llvm: (job) => runOnce(version, job, (watched) => runLlvm(llvm(), watched)),
    makeSuspendable: (wasm, finish) =>
      remembered(hash(version, String(makeSuspendable), JSON.stringify(finish), wasm), async () => {
        const { default: library } = await import(pathToFileURL(join(binaryen, 'index.js')).href);
        return makeSuspendable(library, wasm, finish);
      }),
  };
}
