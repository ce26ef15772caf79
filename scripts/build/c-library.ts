// Writes dist/c: the headers that C programs include, and the library that they are linked with.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { encode } from '../../src/c/compiler/bytes.ts';
import { HEADER_FLAGS, TARGET_FLAGS } from '../../src/c/compiler/compile.ts';
import { memoryFiles, SCRATCH } from '../../src/c/compiler/files.ts';
import { Build } from '../../src/c/compiler/toolchain.ts';
import { generatedFiles } from '../../src/c/curses/generate/index.ts';
import { nodeToolchain } from '../../src/cli/toolchain.ts';

/** The folders of src/c that hold C. Where both define a name, the first wins. */
const PARTS = ['curses', 'posix'];
const FLAGS = ['-std=gnu17', '-Os', '-Wall', '-Wextra', '-Werror', '-D_GNU_SOURCE'];
/** The compiler sees the sources here in every checkout, so they all share its cache. */
const FOLDER = '/src/c';

/** The C files and headers, by their paths below src/c. */
function readSources(): Map<string, Uint8Array> {
  const paths = PARTS.flatMap((part) =>
    readdirSync(`src/c/${part}`, { recursive: true, encoding: 'utf8' })
      .filter((name) => /\.[ch]$/.test(name))
      .map((name) => `${part}/${name.replaceAll('\\', '/')}`)
      .sort(),
  );
  return new Map([
    ...Object.entries(generatedFiles()).map(([path, text]) => [`curses/${path}`, encode(text)] as const),
    ...paths.map((path) => [path, readFileSync(`src/c/${path}`)] as const),
  ]);
}

function write(path: string, bytes: Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, bytes);
}

export async function buildCLibrary(): Promise<void> {
  const sources = readSources();
  for (const [path, bytes] of sources) {
    const header = /^\w+\/(include\/.*)/.exec(path)?.[1];
    if (header) write(`dist/c/${header}`, bytes);
  }

  const build = new Build(nodeToolchain(), {
    folder: FOLDER,
    files: memoryFiles(FOLDER, sources),
    print: (stream, bytes) => process[stream].write(Buffer.from(bytes).toString().replaceAll(`${FOLDER}/`, 'src/c/')),
  });
  const objects: string[] = [];
  let failures = 0;
  for (const path of [...sources.keys()].filter((name) => name.endsWith('.c'))) {
    const object = `${SCRATCH}/${path.replaceAll('/', '-').replace(/c$/, 'o')}`;
    const args = ['clang', ...TARGET_FLAGS, ...HEADER_FLAGS, ...FLAGS, '-c', `${FOLDER}/${path}`, '-o', object];
    if (!build.report(await build.run(args))) failures++;
    objects.push(object);
  }
  const archive = `${SCRATCH}/libwebcurses.a`;
  if (failures > 0 || !build.report(await build.run(['ar', 'rcsD', archive, ...objects]))) {
    throw new Error('The C library did not build.');
  }
  write('dist/c/lib/libwebcurses.a', build.written.get(archive) as Uint8Array);
}
