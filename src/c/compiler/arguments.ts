// Reads a command line that was written for gcc.
import { split } from 'shlex';
import { extensionOf } from './files.ts';
import { DriverError } from './toolchain.ts';

export interface Source {
  kind: 'source';
  /** `-` for the standard input. */
  path: string;
  /** As `-x` names it. */
  language: string;
}

export type Input = Source | { kind: 'file'; path: string } | { kind: 'library' | 'flag'; name: string };

export interface Command {
  /** Sources, objects, libraries and linker flags, whose order matters. */
  inputs: Input[];
  /** What is for clang. */
  flags: string[];
  libraryFolders: string[];
  output?: string;
  /** The flags that only the driver acts on, such as `-c` and `-v`. */
  switches: Set<string>;
}

const LANGUAGES: Record<string, string> = {
  '.c': 'c',
  '.i': 'cpp-output',
  '.h': 'c-header',
  '.ii': 'c++-cpp-output',
  '.s': 'assembler',
  '.S': 'assembler-with-cpp',
  ...Object.fromEntries(['.cc', '.cp', '.cpp', '.cxx', '.c++', '.C', '.CPP'].map((extension) => [extension, 'c++'])),
};

const anyOf = (...patterns: string[]): RegExp => new RegExp(`^(${patterns.join(' ').replaceAll(' ', '|')})$`);

const SWITCHES = anyOf('-[cSEvsr] -fsyntax-only -shared -fcommon --version -dumpversion -dumpmachine');

/** The flags whose value may be the next word. The short ones may also be joined to it. */
const SHORT_WITH_VALUE = /^-(?:[oIDULlxuzB]|M[FTQ]|isystem|iquote|idirafter)/;
const LONG_WITH_VALUE = anyOf('-include -imacros -Xlinker -Xclang -Xpreprocessor -mllvm --param');

/** Flags about a machine's processor, loader or run-time libraries, which mean nothing in wasm. */
const IGNORED = anyOf(
  '-m(arch|tune|cpu|fpu|fpmath|float-abi|branch-protection)=.* -m(32|64) -m(no-)?(sse|avx|mmx|omit-leaf).*',
  '-f(no-)?(pic|PIC|pie|PIE|plt|lto.*|fat-lto-objects|stack-protector.*|stack-clash-protection|cf-protection.*)',
  '-f(no-)?(exceptions|(asynchronous-)?unwind-tables) -fsanitize=.* -fprofile-arcs -ftest-coverage --coverage -pg?',
  '-pthread -pipe -static.* -rdynamic -(no-)?pie -fuse-ld=.* --param=.* -specs=.*',
);

/** Where the machine's own headers and libraries lie. Ours stand in for them. */
const SYSTEM_FOLDER = /^\/(usr\/)?(include|lib(32|64)?)(\/|$)|\/include\/ncursesw?\/?$/;

/** Our headers are not on the disk where the compiler sees them, so a makefile must not depend on them. */
const WITHOUT_SYSTEM_HEADERS: Record<string, string> = { '-M': '-MM', '-MD': '-MMD' };

/** Replaces each `@file` with the words in that file. */
function expand(args: readonly string[], read: (path: string) => string | undefined, within: string[] = []): string[] {
  return args.flatMap((arg) => {
    const text = arg.startsWith('@') ? read(arg.slice(1)) : undefined;
    if (text === undefined) return [arg];
    if (within.includes(arg)) throw new DriverError(`the response file ${arg.slice(1)} includes itself`);
    return expand(split(text), read, [...within, arg]);
  });
}

/** The language of a source file, by its name. */
export const languageOf = (path: string): string | undefined => LANGUAGES[extensionOf(path)];

function inputFor(path: string, language = languageOf(path)): Input {
  if (path === '/dev/stdin') return inputFor('-', language);
  return language || path === '-' ? { kind: 'source', path, language: language ?? 'c' } : { kind: 'file', path };
}

export function parseArguments(args: readonly string[], read: (path: string) => string | undefined): Command {
  const command: Command = { inputs: [], flags: [], libraryFolders: [], switches: new Set() };
  const { inputs, flags, switches } = command;
  const forLinker = (...names: string[]) => inputs.push(...names.map((name) => ({ kind: 'flag' as const, name })));
  let language: string | undefined;

  function takeValued(flag: string, value: string | undefined): void {
    if (value === undefined) throw new DriverError(`${flag} needs a value after it`);
    if (flag === '-o') command.output = value;
    else if (flag === '-x') language = value === 'none' ? undefined : value;
    else if (flag === '-l') inputs.push({ kind: 'library', name: value });
    else if (flag === '-Xlinker') forLinker(value);
    else if (flag === '-u' || flag === '-z') forLinker(flag, value);
    else if (flag === '--param' || flag === '-B') return;
    else if (/^-(I|L|isystem|idirafter)$/.test(flag) && SYSTEM_FOLDER.test(value)) return;
    else if (flag === '-L') command.libraryFolders.push(value);
    else flags.push(flag, value);
  }

  const words = expand(args, read);
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    const short = word === '-undef' ? undefined : SHORT_WITH_VALUE.exec(word)?.[0];
    if (word === '-' || !word.startsWith('-')) inputs.push(inputFor(word, language));
    else if (SWITCHES.test(word)) switches.add(word);
    else if (word === '-fno-common') switches.delete('-fcommon');
    else if (LONG_WITH_VALUE.test(word)) takeValued(word, words.shift());
    else if (short) takeValued(short, word.slice(short.length) || words.shift());
    else if (word.startsWith('-Wl,')) forLinker(...word.split(',').slice(1));
    else if (/^-Wp,-MM?D,/.test(word)) flags.push('-MMD', '-MF', word.split(',')[2]);
    else if (!IGNORED.test(word)) flags.push(WITHOUT_SYSTEM_HEADERS[word] ?? word);
  }
  if (flags.includes('-MM')) switches.add('-E');
  return command;
}
