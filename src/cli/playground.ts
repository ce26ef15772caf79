// The large files with which `<curses-playground>` compiles C and runs Python, and the manifests that list them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { zipSync } from 'fflate';
import { pythonRuntimeFiles } from '../node/python-files.ts';
import type { Manifest, Part } from '../playground/workers/notes.ts';
import { hash, remembered } from './cache.ts';
import { type Contents, listFolder } from './contents.ts';
import { compilerFolders, DIST, manifest } from './package.ts';

/** Static hosts refuse a file of over 25 MB. */
const LARGEST_PART = 16_000_000;

const NOTICE = `llvm.* and resources.* are LLVM, clang and wasi-libc as the package @yowasp/clang builds them, and binaryen.* is
Binaryen. Each is gzipped and cut into parts. LLVM and clang are under the Apache License 2.0 with LLVM Exceptions,
wasi-libc under that and the MIT licence, and Binaryen under the Apache License 2.0, which follows.

`;

const partOf = (path: string, bytes: Uint8Array): Part => ({
  path,
  size: bytes.length,
  hash: hash(bytes).slice(0, 16),
});

const manifestFile = (language: string, listed: Manifest): [string, Uint8Array] => [
  `playground/${language}.json`,
  Buffer.from(JSON.stringify(listed)),
];

/** Few hosts compress wasm of this size, so it is served compressed. That takes seconds, and is remembered. */
function packed(folder: string, name: string): Promise<Uint8Array> {
  const key = hash('gzip', JSON.stringify(manifest.peerDependencies), name);
  return remembered(key, () => promisify(gzip)(readFileSync(join(folder, name))));
}

function ourLibrary(): Uint8Array {
  const files = [...listFolder(join(DIST, 'c'))].filter(([name]) => !name.endsWith('/'));
  // With a fixed date, the same files make the same hash.
  return zipSync(Object.fromEntries(files.map(([name, path]) => [name, readFileSync(path)])), {
    mtime: '2000-01-02T00:00',
  });
}

async function compilerFiles(): Promise<Contents> {
  const [clang, binaryenFolder] = compilerFolders();
  const [llvm, resources, binaryen] = await Promise.all([
    packed(clang, 'gen/llvm.core.wasm'),
    packed(clang, 'gen/llvm-resources.tar'),
    packed(binaryenFolder, 'index.js'),
  ]);
  const contents: Contents = new Map();
  const listed: Manifest = {};
  for (const [name, bytes] of Object.entries({ llvm, resources, binaryen, library: ourLibrary() })) {
    listed[name] = Array.from({ length: Math.ceil(bytes.length / LARGEST_PART) }, (_, n) => {
      const [path, part] = [`playground/${name}.${n}.bin`, bytes.subarray(n * LARGEST_PART, (n + 1) * LARGEST_PART)];
      contents.set(path, part);
      return partOf(path, part);
    });
  }
  contents.set('playground/compiler-licences.txt', Buffer.from(NOTICE + readFileSync(join(binaryenFolder, 'LICENSE'))));
  return contents.set(...manifestFile('c', listed));
}

/** The interpreter's files are those that `<curses-terminal>` loads, so only their list is new. */
function pythonManifest(): Contents {
  const part = (ending: string): Part[] =>
    [...pythonRuntimeFiles()].flatMap(([name, path]) =>
      name.endsWith(ending) ? partOf(name, readFileSync(path)) : [],
    );
  const listed = {
    script: part('.mjs'),
    code: part('.wasm'),
    standardLibrary: part('stdlib.zip'),
    library: part('library.zip'),
  };
  return new Map([manifestFile('python', listed)]);
}

export const playgroundFiles = async (language: 'c' | 'python'): Promise<Contents> =>
  language === 'c' ? compilerFiles() : pythonManifest();
