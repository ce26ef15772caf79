// The entry point `webcurses/python`.
import { Failure } from '../process/failure.ts';
import type { System } from '../process/system.ts';
import { type Program, pythonProgram, type Runtime } from '../python/program.ts';
import type { Jspi } from '../python/runtime/jspi.ts';
import type { Factory } from '../python/runtime/pyodide.ts';
import { runLanguage } from './language.ts';
import { requireJspi } from './require-jspi.ts';

/** Vite's development server serves this file where it is installed, and takes a package's name for a folder beside it. */
const inPackage = (url: URL): URL => new URL(url.href.replace('/webcurses/dist/pyodide/', '/pyodide/'));

/** The interpreter's files. Bundlers know this form, and bring them along. Otherwise they are beside this script. */
const runtimeFiles = () => ({
  script: inPackage(new URL('pyodide/pyodide.asm.mjs', import.meta.url)),
  code: inPackage(new URL('pyodide/pyodide.asm.wasm', import.meta.url)),
  standardLibrary: inPackage(new URL('pyodide/python_stdlib.zip', import.meta.url)),
  library: new URL('./python-library.zip', import.meta.url),
});

async function importFactory(url: URL): Promise<Factory> {
  try {
    return (await import(/* @vite-ignore */ /* webpackIgnore: true */ url.href)).default;
  } catch (error) {
    const cure = 'Put the files of "webcurses assets --python" there, and serve .mjs as text/javascript';
    throw new Failure({ message: `${url} could not be loaded: ${error}. ${cure}.` });
  }
}

async function load({ download }: System): Promise<Runtime> {
  const places = runtimeFiles();
  const [factory, code, ...libraries] = await Promise.all([
    importFactory(places.script),
    download(places.code.href).then((bytes) => WebAssembly.compile(bytes as BufferSource)),
    download(places.standardLibrary.href),
    download(places.library.href),
  ]);
  return { factory, code, libraries };
}

/** Undefined if the server has no such file, though it may answer with a page. */
async function fetchIfPresent(url: URL): Promise<Uint8Array | undefined> {
  const response = await fetch(url).catch(() => undefined);
  if (!response?.ok || response.headers.get('Content-Type')?.includes('html')) return undefined;
  return new Uint8Array(await response.arrayBuffer());
}

function programAt(url: URL): Program {
  const onServer = url.protocol.startsWith('http');
  const name = /[^/]+\.py$/i.exec(url.pathname)?.[0];
  const path = onServer && name ? decodeURIComponent(name).replaceAll('/', '_') : 'main.py';
  return {
    path,
    files: async ({ download }) => new Map([[path, await download(url.href)]]),
    beside: onServer ? (module) => fetchIfPresent(new URL(module, url)) : undefined,
  };
}

/** Runs the Python program at `url` as this worker's program. */
export function runPython(url: string | URL): void {
  const program = programAt(new URL(url, location.href));
  runLanguage(program.path, pythonProgram(program, { jspi: WebAssembly as Jspi, load }), requireJspi);
}
