// What a Python program needs from Node and the disk: a flag, the interpreter's files, and the modules beside it.
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { Failure } from '../process/failure.ts';
import { isUsable, type Jspi } from '../python/runtime/jspi.ts';
import { PYODIDE_VERSION } from '../python/runtime/pyodide.ts';

const PYODIDE_FILES = ['pyodide.asm.mjs', 'pyodide.asm.wasm', 'python_stdlib.zip'];

/** A name in an `import` statement, or in a string that might go to `sys.path`. */
const FOLDER_NAME = /(?<=\b(?:from|import)\s+|\bimport\b.*,\s*|['"/])\p{ID_Continue}+/gu;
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

const isPackage = (folder: string): boolean => existsSync(join(folder, '__init__.py')) || folder.endsWith('.dist-info');

/** The files and folders in a folder, with links followed, but for a virtual environment and what tools leave. */
function contentsOf(folder: string): { name: string; path: string; isFolder: boolean }[] {
  return readdirSync(folder).flatMap((name) => {
    const path = join(folder, name);
    const stats = NEVER_MODULES.test(name) ? undefined : statSync(path, { throwIfNoEntry: false });
    const wanted = stats?.isDirectory() ? !existsSync(join(path, 'pyvenv.cfg')) : stats?.isFile();
    return wanted ? [{ name, path, isFolder: Boolean(stats?.isDirectory()) }] : [];
  });
}

/** The paths of the modules below a folder, and in a package of its data too. `seen` ends a loop of links. */
function modulesIn(folder: string, inPackage: boolean, seen: string[]): string[] {
  const real = realpathSync(folder);
  if (seen.includes(real)) return [];
  const withData = inPackage || isPackage(folder);
  return contentsOf(folder).flatMap(({ name, path, isFolder }) => {
    if (isFolder) return modulesIn(path, withData, [...seen, real]);
    return withData || name.endsWith('.py') ? [path] : [];
  });
}

/**
 * The files that the program at `path` can import: their paths from its folder, and where they are. A folder that is
 * no package counts only if a module beside it names it, so that a program in a home folder does not bring it all.
 */
export function modulesBeside(path: string): Map<string, string> {
  const folder = dirname(resolve(path));
  const contents = contentsOf(folder);
  const modules = contents.filter(({ name, isFolder }) => !isFolder && name.endsWith('.py')).map((file) => file.path);
  const named = new Set(modules.flatMap((module) => readFileSync(module, 'utf8').match(FOLDER_NAME) ?? []));
  const folders = contents.filter(({ name, path, isFolder }) => isFolder && (isPackage(path) || named.has(name)));
  const found = [...modules, ...folders.flatMap((inner) => modulesIn(inner.path, false, [realpathSync(folder)]))];
  const others = found.filter((place) => place !== resolve(path));
  return new Map(others.map((place) => [relative(folder, place).replaceAll(sep, '/'), place]));
}
