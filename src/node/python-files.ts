// What a Python program needs from Node and the disk: a flag, the interpreter's files, and the modules beside it.
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, resolve } from 'node:path';
import { Failure } from '../process/failure.ts';
import { isUsable, type Jspi } from '../python/runtime/jspi.ts';
import { PYODIDE_VERSION } from '../python/runtime/pyodide.ts';

const PYODIDE_FILES = ['pyodide.asm.mjs', 'pyodide.asm.wasm', 'python_stdlib.zip'];

const IDENTIFIER = /^[\p{ID_Start}_]\p{ID_Continue}*$/u;
const NEVER_MODULES = /^(\.|__pycache__$|node_modules$)/;

const packageFolder = (name: string, from: string): string =>
  dirname(createRequire(from).resolve(`${name}/package.json`));

/** The flags that Node has to be started with for Python, and was not. Only Node 20 cannot turn JSPI on later. */
export const missingNodeFlags = (): string[] =>
  Number.parseInt(process.versions.node, 10) < 22 && !isUsable(WebAssembly as Jspi)
    ? ['--experimental-wasm-stack-switching']
    : [];

/** The folder of the pyodide package, beside webcurses or in the current project. */
export function pyodideFolder(): string {
  let found = 'is not installed';
  for (const from of [import.meta.url, resolve('package.json')]) {
    try {
      const folder = packageFolder('pyodide', from);
      const { version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
      if (version === PYODIDE_VERSION) return folder;
      found = `is installed as version ${version}`;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  const cure = `npm install --save-dev --save-exact pyodide@${PYODIDE_VERSION}`;
  throw new Failure({
    message: `Python needs Pyodide ${PYODIDE_VERSION}, which ${found}. Install it with:\n  ${cure}`,
  });
}

/** The files that a page loads for Python: their paths from the folder of `python.js`, and where they are now. */
export function pythonRuntimeFiles(): Map<string, string> {
  const folder = pyodideFolder();
  return new Map([
    ...PYODIDE_FILES.map((name): [string, string] => [`pyodide/${name}`, join(folder, name)]),
    ['python-library.zip', join(packageFolder('webcurses', import.meta.url), 'dist', 'python-library.zip')],
  ]);
}

/**
 * Finds modules in `folder` and in the folders that Python could import from it. A package, which has an
 * `__init__.py`, brings its data too. `seen` ends a loop of links.
 */
function* modulesIn(folder: string, prefix: string, inPackage: boolean, seen: string[]): Generator<[string, string]> {
  for (const name of readdirSync(folder).filter((entry) => !NEVER_MODULES.test(entry))) {
    const path = join(folder, name);
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isFile() && (inPackage || name.endsWith('.py'))) yield [prefix + name, path];
    if (!stats?.isDirectory() || !(inPackage || IDENTIFIER.test(name))) continue;
    const real = realpathSync(path);
    if (seen.includes(real) || existsSync(join(path, 'pyvenv.cfg'))) continue;
    yield* modulesIn(path, `${prefix}${name}/`, inPackage || existsSync(join(path, '__init__.py')), [...seen, real]);
  }
}

/** The files that the program at `path` can import: their paths from its folder, and where they are. */
export function modulesBeside(path: string): Map<string, string> {
  const folder = dirname(resolve(path));
  const modules = new Map(modulesIn(folder, '', false, [realpathSync(folder)]));
  modules.delete(basename(path));
  return modules;
}
