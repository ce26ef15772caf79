// The PROGRAM of a command line.
import { readFileSync, statSync } from 'node:fs';
import { parse } from 'node:path';
import { languageOf } from '../c/compiler/arguments.ts';
import { isWasm } from '../c/compiler/wasm.ts';
import { Problem } from './problem.ts';

export interface Program {
  path: string;
  /** The file's name without its ending. */
  name: string;
  kind: 'source' | 'wasm' | 'python';
}

export function findProgram(path: string): Program {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) {
    throw new Problem(`${path} ${stats ? 'is not a file' : 'does not exist'}. Name a .c, .wasm or .py file.`);
  }
  const { name, ext } = parse(path);
  if (ext.toLowerCase() === '.py') return { path, name, kind: 'python' };
  if (/^c(\+\+)?$/.test(languageOf(path) ?? '')) return { path, name, kind: 'source' };
  // A makefile's program seldom has an ending.
  if (isWasm(readFileSync(path))) return { path, name, kind: 'wasm' };
  throw new Problem(
    ext === '.wasm'
      ? `${path} is not WebAssembly, or is damaged. Build it again with "webcurses cc".`
      : `${path} is not C, Python or WebAssembly. Name a .c or .py file, or what "webcurses cc" has built.`,
  );
}

/** What compiles a program that is given as source. */
export const compilerArguments = ({ path }: Program): string[] => ['-O2', path.replace(/^[-@]/, './$&')];
