// Checks that a file is a program of ours that this release can run, and says why if it is not.
import { Failure } from '../../process/failure.ts';
import type { Imports } from './machine.ts';

const MAGIC = '\0asm';
const REBUILD = 'Build it with "webcurses cc".';

const refusal = (name: string, reason: string): Failure => new Failure({ message: `${name} ${reason}` }, { code: 126 });

export async function compile(name: string, bytes: Uint8Array): Promise<WebAssembly.Module> {
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  if (!start) throw refusal(name, `is empty. ${REBUILD}`);
  if (/^\s*</.test(start)) throw refusal(name, 'is a web page, not WebAssembly. Check its address.');
  if (!start.startsWith(MAGIC)) throw refusal(name, `is not WebAssembly. ${REBUILD}`);
  try {
    return await WebAssembly.compile(bytes as Uint8Array<ArrayBuffer>);
  } catch (error) {
    const { message } = error as Error;
    if (/content.security|CSP/i.test(message))
      throw refusal(name, `may not run: add 'wasm-unsafe-eval' to script-src in the Content-Security-Policy.`);
    throw refusal(name, `is damaged or cut short. Copy or build it again. (${message})`);
  }
}

export function checkImports(name: string, module: WebAssembly.Module, offered: Record<string, Imports>): void {
  const wanted = WebAssembly.Module.imports(module);
  const isOurs = (from: string): boolean => /^(webcurses|curses|panel|menu|form)_\d+$/.test(from);
  if (!wanted.some((each) => isOurs(each.module)))
    throw refusal(name, `is WebAssembly, but not a webcurses program. ${REBUILD}`);
  if (!WebAssembly.Module.exports(module).some((each) => each.name === '_start'))
    throw refusal(name, `is an object file, not a whole program. Link it with "webcurses cc".`);
  const missing = wanted.find((each) => !offered[each.module]?.[each.name]);
  if (!missing) return;
  const need = `${missing.module}.${missing.name}`;
  if (isOurs(missing.module))
    throw refusal(name, `was built by a later release of webcurses (it needs ${need}). Update webcurses.`);
  throw refusal(name, `needs ${need}, which webcurses does not have. Link the file that defines it.`);
}
