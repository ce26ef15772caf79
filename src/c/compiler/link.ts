// Links objects and archives into a program.
import type { Command, Input } from './arguments.ts';
import { startsWith } from './bytes.ts';
import { absolute, baseName, OURS, SCRATCH, THEIRS } from './files.ts';
import { keepApart, objectsIn, symbolsIn } from './symbols.ts';
import { type Build, DriverError } from './toolchain.ts';

const MEGABYTE = 2 ** 20;

/** With the stack first, an overflow runs off the start of memory and traps, and spoils no variable. */
const LAYOUT = ['--stack-first', '-z', `stack-size=${8 * MEGABYTE}`, `--max-memory=${512 * MEGABYTE}`];
const EXPORTS = ['__stack_pointer', 'malloc', 'free'].map((name) => `--export=${name}`);

const libc = (name: string): string => `${THEIRS}/lib/wasm32-wasip1/lib${name}.a`;
const C_LIBRARIES = [`${OURS}/lib/libwebcurses.a`, libc('setjmp'), libc('c')];
const CXX_LIBRARIES = [libc('c++'), libc('c++abi')];
const BUILTINS = `${THEIRS}/lib/wasm32-unknown-wasip1/libclang_rt.builtins.a`;

/** The libraries that every program has already. */
const CURSES = /^(n?curses|tinfo|panel|menu|form)w?\d?$|^term(cap|lib|info)$/;
const STANDARD = /^(c|m|rt|dl|util|pthread|crypt|gcc|gcc_s|(std|sup)?c\+\+(abi|fs)?)$/;

/** Linker flags about ELF and shared libraries: those with a value in the next word, then the rest. */
const IGNORED_WITH_VALUE = /^(--?(rpath|rpath-link|soname|version-script)|-R|-z)$/;
const IGNORED =
  /^--?((no-)?as-needed|(start|end)-group|[()E]|export-dynamic|B\w+|O\d|(warn|sort)-common|no-undefined|\w+-new-dtags|(rpath|soname|hash-style|build-id|version-script)\b.*)$/;

function findLibrary(build: Build, command: Command, name: string): string[] {
  if (CURSES.test(name)) return [];
  const file = name.startsWith(':') ? name.slice(1) : `lib${name}.a`;
  const paths = command.libraryFolders.map((folder) => `${absolute(build.host.folder, folder)}/${file}`);
  const found = paths.find((path) => build.files(path)?.bytes);
  if (found) return [found];
  if (STANDARD.test(name)) return [];
  throw new DriverError(`cannot find -l${name}: build ${file} with webcurses cc, and name its folder with -L`);
}

/** The linker's words for the inputs, in which the paths of files, and only they, start with a slash. */
function linkerWords(build: Build, command: Command, inputs: Input[]): string[] {
  const words: string[] = [];
  const rest = [...inputs];
  for (let input = rest.shift(); input; input = rest.shift()) {
    if ('path' in input) words.push(absolute(build.host.folder, input.path));
    else if (input.kind === 'library') words.push(...findLibrary(build, command, input.name));
    else if (IGNORED_WITH_VALUE.test(input.name)) {
      const value = rest.shift();
      if (value?.kind === 'flag' && value.name.startsWith('stack-size=')) words.push('-z', value.name);
    } else if (!IGNORED.test(input.name)) words.push(input.name);
  }
  return words;
}

function readSymbols(build: Build, path: string) {
  const bytes = build.files(path)?.bytes ?? new Uint8Array();
  if (objectsIn(bytes).some((object) => startsWith(object, '\x7fELF'))) {
    throw new DriverError(
      `${path} was built by another compiler: remove it (make clean), and build it with webcurses cc`,
    );
  }
  try {
    return symbolsIn(bytes);
  } catch {
    throw new DriverError(`${path} is damaged: remove it, and build it again`);
  }
}

/** Writes the program to `output`, an absolute path. Returns whether it linked. */
export async function link(build: Build, command: Command, inputs: Input[], output: string): Promise<boolean> {
  const words = linkerWords(build, command, inputs);
  const symbols = words.filter((word) => word.startsWith('/')).flatMap((path) => readSymbols(build, path));
  if (command.switches.has('-r')) return build.report(await build.run(['wasm-ld', '-r', ...words, '-o', output]));

  const originals = C_LIBRARIES.map((path) => build.files(path)?.bytes ?? new Uint8Array());
  const libraries = keepApart(symbols, originals).map((bytes, index) => {
    const path = `${SCRATCH}/${baseName(C_LIBRARIES[index])}`;
    build.written.set(path, bytes);
    return path;
  });
  if (symbols.some(({ name }) => /^(_Z|__cxa_)/.test(name))) libraries.push(...CXX_LIBRARIES);

  const linked = `${SCRATCH}/linked.wasm`;
  build.host.progress?.(`Linking ${baseName(output)}`);
  const args = [
    'wasm-ld',
    ...LAYOUT,
    ...EXPORTS,
    '--strip-debug',
    '--keep-section=name',
    ...words,
    ...libraries,
    BUILTINS,
  ];
  const reword = (messages: string) => messages.replace(new RegExp(`${SCRATCH}/(\\d+/)?`, 'g'), '');
  if (!build.report(await build.run([...args, '-o', linked]), reword)) return false;

  const wasm = build.written.get(linked) as Uint8Array;
  const last = (pattern: RegExp) => command.flags.findLast((flag) => pattern.test(flag));
  const finish = {
    optimize: (last(/^-O/) ?? '-O0') !== '-O0',
    keepNames: (last(/^-g/) ?? '-g0') !== '-g0' && !command.switches.has('-s'),
  };
  build.host.progress?.(`Finishing ${baseName(output)}`);
  build.written.set(output, (await build.toolchain.makeSuspendable?.(wasm, finish)) ?? wasm);
  return true;
}
