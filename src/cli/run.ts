// `webcurses run`: a program in this terminal.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runFile } from '../node/language.ts';
import { DIST } from './package.ts';
import { Problem } from './problem.ts';
import { compilerArguments, findProgram, type Program } from './program.ts';

/** In a process of its own, since the compiler tunes V8 for starting quickly and not for running quickly. */
function compile(program: Program): string {
  const folder = mkdtempSync(join(tmpdir(), 'webcurses-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const wasm = join(folder, `${program.name}.wasm`);
  const cc = [join(DIST, 'cli.js'), 'cc', '-g', ...compilerArguments(program), '-o', wasm];
  const { status } = spawnSync(process.execPath, cc, { stdio: ['ignore', 'inherit', 'inherit'] });
  if (status !== 0) throw new Problem(`${program.path} did not compile.`);
  return wasm;
}

/** The program ends this process, with its exit code. */
export function run(path: string, args: string[]): void {
  const program = findProgram(path);
  runFile(program.kind === 'source' ? compile(program) : path, args);
}
