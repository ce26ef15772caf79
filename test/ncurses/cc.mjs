// Compiles C against the system's ncursesw (Debian: gcc, libncurses-dev), for the recorders and the benchmark.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const LIBRARIES = ['-lpanelw', '-lmenuw', '-lformw', '-lncursesw', '-ltinfo'];
let scratch;
let files = 0;

/** A new path in a folder that is removed when the process ends. */
export function scratchPath() {
  if (!scratch) {
    scratch = mkdtempSync(join(tmpdir(), 'webcurses-'));
    process.on('exit', () => rmSync(scratch, { recursive: true }));
  }
  return join(scratch, `${files++}`);
}

/** Compiles the text of a C program, and gives the path of the binary. */
export function compileC(source) {
  const binary = scratchPath();
  try {
    execFileSync('cc', ['-O2', '-w', '-x', 'c', '-', '-o', binary, '-Wl,--no-as-needed', ...LIBRARIES], {
      input: source,
    });
  } catch (cause) {
    throw new Error('Cannot compile against ncurses: install a C compiler and libncurses-dev', { cause });
  }
  return binary;
}

/** A C string literal of `text`, in which each character is a byte. */
export const cString = (text) =>
  `"${text.replace(/[^ -~]|["\\?]/g, (char) => `\\${char.charCodeAt(0).toString(8).padStart(3, '0')}`)}"`;
