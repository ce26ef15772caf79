// `webcurses run`: a program in this terminal.
import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { isatty } from 'node:tty';
import { runFile } from '../node/language.ts';
import { missingNodeFlags } from '../node/python-files.ts';
import { COMMAND } from './package.ts';
import { Problem } from './problem.ts';
import { compilerArguments, findProgram, type Program } from './program.ts';

const PASSED_ON = ['SIGHUP', 'SIGTERM', 'SIGUSR1', 'SIGUSR2', 'SIGALRM'] as const;
/** A terminal sends these to the child as well, which must not get them twice. */
const FROM_KEYS = ['SIGINT', 'SIGQUIT'] as const;

/** In a process of its own, since the compiler tunes V8 for starting quickly and not for running quickly. */
function compile(program: Program): string {
  const folder = mkdtempSync(join(tmpdir(), 'webcurses-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const wasm = join(folder, `${program.name}.wasm`);
  const cc = [COMMAND, 'cc', '-g', ...compilerArguments(program), '-o', wasm];
  const { status } = spawnSync(process.execPath, cc, { stdio: ['ignore', 'inherit', 'inherit'] });
  if (status !== 0) throw new Problem(`${program.path} did not compile.`);
  return wasm;
}

/** Runs the same command in a Node that has `flags`, and ends as that does. */
function startAgain(flags: string[]): void {
  const args = [...flags, ...process.execArgv, COMMAND, ...process.argv.slice(2)];
  const child = spawn(process.execPath, args, { stdio: 'inherit' });
  for (const signal of PASSED_ON) process.on(signal, () => child.kill(signal));
  const hasTerminal = [0, 1, 2].some(isatty);
  for (const signal of FROM_KEYS) process.on(signal, () => hasTerminal || child.kill(signal));
  child.on('exit', (code, signal) => {
    if (!signal) process.exit(code);
    process.exitCode = 128 + constants.signals[signal];
    // A shell stops a loop only if the command died of the signal.
    process.removeAllListeners(signal).kill(process.pid, signal);
  });
}

/** The program ends this process, with its exit code. */
export function run(path: string, args: string[]): void {
  const program = findProgram(path);
  const flags = program.kind === 'python' ? missingNodeFlags() : [];
  if (flags.length > 0) startAgain(flags);
  else runFile(program.kind === 'source' ? compile(program) : path, args);
}
