// Python programs under Node.
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Failure } from '../process/failure.ts';
import type { Language, System } from '../process/system.ts';
import { type Interpreter, pythonProgram, type Runtime } from '../python/program.ts';
import { isUsable, type Jspi } from '../python/runtime/jspi.ts';
import { missingNodeFlags, modulesBeside, pythonRuntimeFiles } from './python-files.ts';

/** Enough for Python to reach its own limit on recursion first, also where each level passes through C. */
const STACK_KILOBYTES = 16_384;

let loading: Promise<Runtime> | undefined;

/** Node 22 has JSPI behind a flag that can be set late, and then shows in new contexts. */
function enableJspi(): Jspi {
  setFlagsFromString(`--wasm-stack-switching-stack-size=${STACK_KILOBYTES}`);
  if (isUsable(WebAssembly as Jspi)) return WebAssembly as Jspi;
  const [flag] = missingNodeFlags();
  if (flag) throw new Failure({ message: `Python needs JSPI. Start Node 20 with ${flag}, or use Node 22 or later.` });
  setFlagsFromString('--experimental-wasm-jspi');
  setFlagsFromString('--experimental-wasm-type-reflection');
  return runInNewContext('WebAssembly');
}

async function load(): Promise<Runtime> {
  const [script, wasm, ...zips] = pythonRuntimeFiles().values();
  const [{ default: factory }, code, ...libraries] = await Promise.all([
    import(pathToFileURL(script).href),
    readFile(wasm).then((bytes) => WebAssembly.compile(bytes)),
    ...zips.map((zip) => readFile(zip)),
  ]);
  return { factory, code, libraries };
}

/** The interpreter, which is compiled once for all the programs that this process runs. */
export const nodeInterpreter = (): Interpreter => ({ jspi: enableJspi(), load: () => (loading ??= load()) });

/** The program, and those of the modules beside it that it has not been given already. */
async function filesOf(path: string, { download, folder }: System): Promise<Map<string, Uint8Array>> {
  const files = new Map([[basename(path), await download(path)]]);
  for (const [name, place] of modulesBeside(path))
    if (!folder.entries.has(name)) files.set(name, await download(place));
  return files;
}

/** On Windows, Python sees the current drive as its root. */
const posixPath = (path: string): string =>
  process.platform === 'win32' ? path.replace(/^[a-z]:/i, '').replaceAll('\\', '/') : path;

export const languageFor =
  (path: string): Language =>
  (system) => {
    const { real } = system.folder;
    const program = { path: real ? posixPath(path) : basename(path), files: () => filesOf(path, system) };
    return pythonProgram({ ...program, realFolder: real && posixPath(real) }, nodeInterpreter())(system);
  };
