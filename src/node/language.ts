// C and Python programs under Node. Each language's runtime is loaded only for a program in that language.
import { readFile } from 'node:fs/promises';
import { Failure } from '../process/failure.ts';
import { realFolder } from '../process/folder.ts';
import { type Language, systemOf } from '../process/system.ts';
import { runUnderNode } from './host.ts';
import { streams } from './streams.ts';

/** What runs the file at `path`: Python for a `.py` file, and otherwise a program built from C. */
export async function loadLanguage(path: string): Promise<Language> {
  const { languageFor } = await (/\.py$/i.test(path) ? import('./python.ts') : import('./c.ts'));
  return languageFor(path);
}

/** Under Node, what a program would download is a file. */
export async function readLocal(place: string): Promise<Uint8Array> {
  try {
    return new Uint8Array(await readFile(/^file:/.test(place) ? new URL(place) : place));
  } catch (error) {
    throw new Failure({ message: `${place} could not be read: ${(error as Error).message}` });
  }
}

/** Runs a `.wasm` or `.py` file on this terminal and the real files, and exits with its code. */
export function runFile(path: string, args: readonly string[]): void {
  runUnderNode(args, async (program, tty) => {
    tty.hold();
    const folder = realFolder(process.cwd());
    const system = systemOf(program, { name: path, folder, streams, download: readLocal, progress() {} });
    return (await loadLanguage(path))(system);
  });
}
