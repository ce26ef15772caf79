#!/usr/bin/env node
// The `webcurses` command. Each subcommand is loaded only when it is asked for, so that `cc` starts quickly.
import { parseArgs } from 'node:util';
import { Failure } from '../process/failure.ts';
import { CC_HELP, HELP } from './help.ts';
import { manifest } from './package.ts';
import { Problem } from './problem.ts';

const text = { type: 'string' } as const;
const flag = { type: 'boolean' } as const;
const isHelp = (word: string): boolean => word === '--help' || word === '-h';

/** The options, and the one word that is not an option. */
function read<Options extends Record<string, typeof text | typeof flag>>(
  args: string[],
  options: Options,
  noun: string,
) {
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  if (positionals.length === 1) return [positionals[0], values] as const;
  const several = positionals.some((word) => word.endsWith('.c'))
    ? '. Link several sources into one .wasm file with "webcurses cc", and name that'
    : '';
  throw new Problem(`name one ${noun}${positionals.length > 1 ? `, not ${positionals.length}${several}` : ''}.`);
}

/** A command that gives no exit code has succeeded, or is still at work. */
const commands: Record<string, (args: string[]) => Promise<unknown>> = {
  cc: async (args) => (await import('./cc.ts')).ccCommand(args),
  async run([program, ...args]) {
    if (program === undefined) throw new Problem('name one program.');
    return (await import('./run.ts')).run(program, args);
  },
  serve: async (args) =>
    (await import('./serve.ts')).serve(...read(args, { files: text, port: text, open: flag }, 'program')),
  build: async (args) => (await import('./build.ts')).build(...read(args, { files: text, out: text }, 'program')),
  assets: async (args) => (await import('./assets.ts')).assets(...read(args, { c: flag, python: flag }, 'folder')),
};

async function main([name = '--help', ...args]: string[]): Promise<unknown> {
  // What follows the program of `run` is the program's own.
  const ours = name === 'run' ? args.slice(0, 1) : args;
  if (name === 'help' || isHelp(name) || ours.some(isHelp)) return console.log(name === 'cc' ? CC_HELP : HELP);
  if (name === '--version' || name === '-v') return console.log(manifest.version);
  if (Object.hasOwn(commands, name)) return commands[name](args);
  throw new Problem(`there is no command "${name}". The commands are ${Object.keys(commands).join(', ')}.`);
}

/** What to tell the user of a fault that is not ours. */
function explain(error: NodeJS.ErrnoException): string | undefined {
  if (error.code?.startsWith?.('ERR_PARSE_ARGS')) return `${error.message.split('. ')[0]}. See "webcurses --help".`;
  return error instanceof Problem || error instanceof Failure || error.syscall ? error.message : undefined;
}

// A reader that stops early, as `head` does, is no fault.
process.stdout.on('error', () => {});

main(process.argv.slice(2)).then(
  (code) => {
    if (typeof code === 'number') process.exitCode = code;
  },
  (error) => {
    console.error('webcurses:', explain(error) ?? error);
    process.exitCode = 1;
  },
);
