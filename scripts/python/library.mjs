// Builds dist/python-library.zip: our Python modules, and bytecode for the standard modules that most programs import.
// Compiling those takes seconds, which every start would otherwise pay.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, sep } from 'node:path';
import { unzipSync, zipSync } from 'fflate';

const SOURCES = 'src/python/lib';
const resolve = createRequire(import.meta.url).resolve;

const NOTICE = `The .pyc files here are compiled from Python's standard library, which is used under its licence:
https://docs.python.org/3/license.html. Copyright (c) 2001 Python Software Foundation; All Rights Reserved.
`;

/** Whoever reads the file meanwhile finds it whole. */
function replaceFile(path, bytes) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, bytes);
  renameSync(`${path}.${process.pid}`, path);
}

function ourModules() {
  const names = readdirSync(SOURCES, { recursive: true }).filter((name) => name.endsWith('.py'));
  return Object.fromEntries(
    names.sort().map((name) => [name.replaceAll(sep, '/'), readFileSync(`${SOURCES}/${name}`)]),
  );
}

/** Bytecode is made by the Python that will run it, once for each version of that and of the recipe. */
async function standardBytecode() {
  const recipe = readFileSync(new URL('precompile.py', import.meta.url), 'utf8');
  const hash = createHash('sha256')
    .update(recipe)
    .update(readFileSync(resolve('pyodide/package.json')));
  const cached = `node_modules/.cache/webcurses/bytecode-${hash.digest('hex').slice(0, 16)}.zip`;
  if (!existsSync(cached)) {
    const pyodide = await (await import('pyodide')).loadPyodide();
    pyodide.runPython(recipe);
    replaceFile(cached, pyodide.runPython('precompile()').toJs());
  }
  return unzipSync(readFileSync(cached));
}

export async function buildPythonLibrary() {
  const files = { ...ourModules(), ...(await standardBytecode()), 'NOTICE.txt': Buffer.from(NOTICE) };
  replaceFile('dist/python-library.zip', zipSync(files, { mtime: '2000-01-01T12:00' }));
}
