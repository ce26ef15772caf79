// Python's library, as an ordinary folder whose files are inflated when they are read.
import { unzipSync } from 'fflate';
import { createLazyFile, fs, PYTHON_VERSION } from './pyodide.ts';

/** Where Python is installed. It finds its library from the path of its executable. */
export const PREFIX = '/python';
export const EXECUTABLE = `${PREFIX}/bin/python3`;
export const LIBRARY = `${PREFIX}/lib/python${PYTHON_VERSION}`;

/** Folders, and Pyodide's bridge to JavaScript, which is not started. */
const LEFT_OUT = /\/$|^_?pyodide\//;

/** `sysconfig` looks for its data under the platform's name, which programs are told is `linux`. */
const placeOf = (name: string): string => `${LIBRARY}/${name.replace('data__emscripten_', 'data__linux_')}`;

export function installLibrary(zips: Uint8Array[]): void {
  fs.mkdirTree(`${LIBRARY}/lib-dynload`);
  for (const zip of zips) {
    const inflate = (wanted: string): Uint8Array => unzipSync(zip, { filter: ({ name }) => name === wanted })[wanted];
    const folders = new Set<string>();
    unzipSync(zip, {
      filter({ name, originalSize }) {
        if (LEFT_OUT.test(name)) return false;
        const path = placeOf(name);
        const folder = path.slice(0, path.lastIndexOf('/'));
        if (!folders.has(folder)) fs.mkdirTree(folder);
        folders.add(folder);
        createLazyFile(path, originalSize, () => inflate(name));
        return false;
      },
    });
  }
}
