// What a command line gives the linker: its libraries found, and its flags for other linkers left out.
import type { Command, Input } from './arguments.ts';
import { decode, startsWith } from './bytes.ts';
import { absolute } from './files.ts';
import { type ObjectSymbol, objectsIn, symbolsIn } from './symbols.ts';
import { type Build, DriverError } from './toolchain.ts';
import { isWasm, WasmFile } from './wasm.ts';

export interface LinkInputs {
  /** For wasm-ld, in order. */
  words: string[];
  symbols: ObjectSymbol[];
  /** Whether any object was compiled with `-g`. */
  hasDebugInfo: boolean;
  /** Whether any has a format such as `%Lf`. */
  printsLongDouble: boolean;
}

/** The libraries that every program has already. Only the standard ones give way to a user's of the same name. */
const CURSES = /^(n?curses|tinfo|panel|menu|form)w?\d?$|^term(cap|lib|info)$/;
const STANDARD = /^(c|m|rt|dl|util|pthread|crypt|gcc|gcc_s|(std|sup)?c\+\+(abi|fs)?)$/;

/** Flags about ELF and shared libraries: those with a value in the next word, then the rest. */
const IGNORED_WITH_VALUE = /^(--?(rpath|rpath-link|soname|version-script)|-R|-z)$/;
const IGNORED = [
  /^--?((no-)?as-needed|(start|end)-group|[()E]|export-dynamic|B\w+|O\d|(warn|sort)-common|no-undefined|\w+-new-dtags)$/,
  /^--?(rpath|soname|hash-style|build-id|version-script)\b|^-z(?!stack-size)/,
];

function findLibrary(build: Build, command: Command, name: string): string | undefined {
  if (CURSES.test(name)) return undefined;
  const file = name.startsWith(':') ? name.slice(1) : `lib${name}.a`;
  const paths = command.libraryFolders.map((folder) => `${absolute(build.host.folder, folder)}/${file}`);
  const found = paths.find((path) => build.files(path)?.bytes);
  if (found || STANDARD.test(name)) return found;
  throw new DriverError(`cannot find -l${name}: build ${file} with webcurses cc, and name its folder with -L`);
}

function addFile(build: Build, path: string, linked: LinkInputs): void {
  const bytes = build.files(path)?.bytes as Uint8Array;
  const objects = objectsIn(bytes);
  if (objects.some((object) => startsWith(object, '\x7fELF'))) {
    throw new DriverError(`${path} is from another compiler: remove it (make clean), and build it with webcurses cc`);
  }
  linked.words.push(path);
  linked.printsLongDouble ||= /%[-+ #'\d.*$]*L[aefgAEFG]/.test(decode(bytes));
  try {
    linked.symbols = linked.symbols.concat(symbolsIn(bytes));
    linked.hasDebugInfo ||= objects.some((object) => isWasm(object) && new WasmFile(object).hasCustom('.debug_line'));
  } catch {
    throw new DriverError(`${path} is damaged: remove it, and build it again`);
  }
}

export function gatherInputs(build: Build, command: Command, inputs: Input[]): LinkInputs {
  const linked: LinkInputs = { words: [], symbols: [], hasDebugInfo: false, printsLongDouble: false };
  const rest = [...inputs];
  for (let input = rest.shift(); input; input = rest.shift()) {
    if ('path' in input) addFile(build, absolute(build.host.folder, input.path), linked);
    else if (input.kind === 'library') {
      const path = findLibrary(build, command, input.name);
      if (path) addFile(build, path, linked);
    } else if (IGNORED_WITH_VALUE.test(input.name)) {
      const value = rest.shift();
      if (value?.kind === 'flag' && value.name.startsWith('stack-size=')) linked.words.push('-z', value.name);
    } else {
      // The linker has no working folder.
      const word = input.name.replace(/(?<=^--?Map=).+/, (path) => absolute(build.host.folder, path));
      if (!IGNORED.some((pattern) => pattern.test(word))) linked.words.push(word);
    }
  }
  return linked;
}
