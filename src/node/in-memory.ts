// A C or Python program under test, whose working folder is in memory as it is in a page.
import { basename, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as curses from '../curses/index.ts';
import { type GivenFiles, openFolder } from '../process/folder.ts';
import type { Process } from '../process/process.ts';
import { systemOf } from '../process/system.ts';
import { toUtf8 } from '../terminfo/encoding.ts';
import type { LaunchOptions } from './driver.ts';
import { loadLanguage, readLocal } from './language.ts';

/** The absolute path of `program`, if it names a `.wasm` or `.py` file. */
export function languagePath(program: unknown): string | undefined {
  if (typeof program === 'function' || !/\.(wasm|py)$/i.test(`${program}`)) return undefined;
  return /^file:/.test(`${program}`) ? fileURLToPath(`${program}`) : resolve(`${program}`);
}

function givenFiles(files: LaunchOptions['files'] = {}): GivenFiles {
  if (typeof files === 'string' || files instanceof URL) return `${files}`;
  return new Map(
    Object.entries(files).map(([path, source]) => [
      path,
      source instanceof URL ? source.href : typeof source === 'string' ? toUtf8(source) : new Uint8Array(source),
    ]),
  );
}

/** These settings outlast a screen, and the programs of a test file share one engine. */
function forgetSettings(): void {
  curses.nofilter();
  curses.use_env(true);
  curses.use_tioctl(false);
  curses.use_extended_names(true);
  curses.set_tabsize(8);
  curses.set_escdelay(25);
}

/** Runs the program at `path`, and keeps `saved` up to date with the files that it writes. */
export async function runInMemory(
  process: Process,
  path: string,
  files: LaunchOptions['files'],
  saved: Map<string, Uint8Array>,
): Promise<number> {
  forgetSettings();
  process.atEnd.push(forgetSettings);
  const folder = await openFolder({
    files: givenFiles(files),
    download: readLocal,
    store(changes) {
      for (const [name, entry] of changes) {
        if (entry instanceof Uint8Array) saved.set(name, entry);
        else saved.delete(name);
      }
    },
  });
  const language = await loadLanguage(path);
  return language(systemOf(process, { name: basename(path), folder, download: readLocal, progress() {} }));
}
