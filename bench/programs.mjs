// Runs the programs of the sections on C and Python.
import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const env = { ...process.env, TERM: 'xterm-256color', LC_ALL: 'C.UTF-8', LINES: '24', COLUMNS: '80' };

export const beside = (path) => fileURLToPath(new URL(path, import.meta.url));
export const webcurses = [process.execPath, beside('../dist/cli.js')];
export const run = ([command, ...args]) => promisify(execFile)(command, args, { env });

/** The times that a program prints, by name. What it draws is thrown away, and its input stays open and empty. */
export async function timesOf(command) {
  const { stderr } = await run(['sh', '-c', 'exec "$@" > /dev/null', 'sh', ...command]);
  const lines = stderr.trim().split('\n');
  return Object.fromEntries(lines.map((line) => line.split(' ')));
}
