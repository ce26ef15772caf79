// Builds C programs for tests. The compiler's cache makes a second build of the same source all but free.
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cc } from '../../src/c/compiler/driver.ts';
import { memoryFiles } from '../../src/c/compiler/files.ts';
import { hash } from '../../src/cli/cache.ts';
import { nodeToolchain } from '../../src/cli/toolchain.ts';

const FOLDER = '/project';
const BUILT = fileURLToPath(new URL('../../node_modules/.cache/c-programs', import.meta.url));
const toolchain = nodeToolchain();

/** Runs `cc` on files in memory. */
export async function runCc(args: string[], files: Record<string, string | Uint8Array>, stdin = '') {
  const printed = { stdout: '', stderr: '' };
  const contents = Object.entries(files).map(([name, data]) => [name, Buffer.from(data)] as [string, Uint8Array]);
  const { code, written } = await cc(args, toolchain, {
    folder: FOLDER,
    files: memoryFiles(FOLDER, contents),
    stdin: () => Buffer.from(stdin),
    print: (stream, bytes) => {
      printed[stream] += Buffer.from(bytes).toString();
    },
  });
  const made = Object.fromEntries([...written].map(([path, bytes]) => [path.replace(`${FOLDER}/`, ''), bytes]));
  return { code, ...printed, made };
}

/** Builds one source, or several files by name, and gives the path of the `.wasm` for `launch`. */
export async function compileC(source: string | Record<string, string | Uint8Array>, ...flags: string[]) {
  const files = typeof source === 'string' ? { 'main.c': source } : source;
  const inputs = Object.keys(files).filter((name) => /\.(c|cpp|o)$/.test(name));
  const { code, stderr, made } = await runCc([...inputs, ...flags], files);
  if (code !== 0) throw new Error(stderr);
  const folder = join(BUILT, hash(made['a.out']).slice(0, 16));
  const draft = join(folder, String(process.pid));
  mkdirSync(folder, { recursive: true });
  writeFileSync(draft, made['a.out']);
  renameSync(draft, join(folder, 'program.wasm'));
  return join(folder, 'program.wasm');
}
