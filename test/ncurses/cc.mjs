// Compiles C against the system's ncursesw (Debian: gcc, libncurses-dev), for the recorders and the benchmark.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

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

function compile(args, input) {
  const binary = scratchPath();
  try {
    execFileSync('cc', ['-O2', ...args, '-o', binary, '-Wl,--no-as-needed', ...LIBRARIES], { input });
  } catch (cause) {
    throw new Error('Cannot compile against ncurses: install a C compiler and libncurses-dev', { cause });
  }
  return binary;
}

/** Compiles the text of a C program, and gives the path of the binary. */
export const compileC = (source) => compile(['-w', '-x', 'c', '-'], source);

/** Compiles the files at `urls` into a program that can look up its own symbols, and gives its path. */
export const compileFiles = (urls) =>
  compile(['-Wall', '-Wextra', '-Werror', '-rdynamic', ...urls.map((url) => fileURLToPath(url))]);

/** The constants of `menu` or `form`, with those of curses whose names match `more`. */
export function headerConstants(library, more) {
  const include = `#include <${library}.h>\n`;
  const macros = execFileSync('cc', ['-dM', '-E', '-'], { input: include, encoding: 'utf8' });
  const wanted = (name) => /^(E|O|REQ|JUSTIFY)_|^NO_JUSTIFICATION$|^M.*_COMMAND$/.test(name) || more?.test(name);
  const names = macros
    .match(/(?<=#define )\w+(?= )/g)
    .filter(wanted)
    .sort();
  const prints = names.map((name) => `printf("%d ", (int)(${name}));`).join('');
  const values = `${execFileSync(compileC(`${include}int main(void) { ${prints} }`))}`.split(' ');
  return Object.fromEntries(names.map((name, at) => [name, Number(values[at])]));
}

/** A C string literal of `text`, in which each character is a byte. */
export const cString = (text) =>
  `"${text.replace(/[^ -~]|["\\?]/g, (char) => `\\${char.charCodeAt(0).toString(8).padStart(3, '0')}`)}"`;
