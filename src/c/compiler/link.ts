// Links objects and archives into a program.
import type { Command, Input } from './arguments.ts';
import { decode } from './bytes.ts';
import { baseName, OURS, SCRATCH, THEIRS } from './files.ts';
import { gatherInputs, type LinkInputs } from './link-inputs.ts';
import { fillStubs, mismatchedIn, withoutMismatches } from './mismatch.ts';
import type { Finish } from './suspend.ts';
import { keepApart } from './symbols.ts';
import type { Build } from './toolchain.ts';
import { WasmFile } from './wasm.ts';

const MEGABYTE = 2 ** 20;

/** With the stack first, an overflow runs off the start of memory and traps, and spoils no variable. */
const LAYOUT = ['--stack-first', '-z', `stack-size=${8 * MEGABYTE}`, `--max-memory=${512 * MEGABYTE}`];
const EXPORTS = ['__stack_pointer', 'malloc', 'free'];

const standard = (name: string): string => `${THEIRS}/lib/wasm32-wasip1/lib${name}.a`;
const OUR_LIBRARY = `${OURS}/lib/libwebcurses.a`;
/** libc leaves `long double` out of printf, scanf and strtold, which it would make much larger. */
const LONG_DOUBLE = standard('c-printscan-long-double');
const CXX_LIBRARIES = [standard('c++'), standard('c++abi')];
const BUILTINS = `${THEIRS}/lib/wasm32-unknown-wasip1/libclang_rt.builtins.a`;

const CURES: [sign: RegExp, cure: string][] = [
  [/duplicate symbol/, 'if that is a variable that a header defines, compile with -fcommon'],
  [/undefined symbol: (__cxa_throw|__cxa_allocate_exception)/, 'C++ exceptions are not supported'],
];

const LINKED = `${SCRATCH}/linked.wasm`;
const SCRATCH_FOLDERS = new RegExp(`${SCRATCH}/(\\d+/)?`, 'g');

/** The linker's messages, without what has been mended and with the cures that it does not know of. */
function reword(messages: string): string {
  const cures = CURES.filter(([sign]) => sign.test(messages)).map(([, cure]) => `webcurses cc: note: ${cure}\n`);
  return withoutMismatches(messages).replace(SCRATCH_FOLDERS, '') + cures.join('');
}

function libraries(build: Build, { symbols, printsLongDouble }: LinkInputs): string[] {
  const uses = (pattern: RegExp): boolean => symbols.some(({ name }) => pattern.test(name));
  const isCxx = uses(/^(_Z|__cxa_)/);
  const longDouble = isCxx || printsLongDouble || uses(/^(str|wcs)told$/) ? [LONG_DOUBLE] : [];
  const paths = [OUR_LIBRARY, standard('setjmp'), ...longDouble, standard('c')];
  const originals = paths.map((path) => build.files(path)?.bytes as Uint8Array);
  const copies = keepApart(symbols, originals).map((bytes, index) => {
    const path = `${SCRATCH}/${baseName(paths[index])}`;
    build.written.set(path, bytes);
    return path;
  });
  return [...copies, ...(isCxx ? CXX_LIBRARIES : []), BUILTINS];
}

async function linkProgram(build: Build, inputs: LinkInputs): Promise<Uint8Array | undefined> {
  const args = [
    'wasm-ld',
    ...LAYOUT,
    '--strip-debug',
    '--keep-section=name',
    ...inputs.words,
    ...libraries(build, inputs),
  ];
  const exporting = (names: string[]) => build.run([...args, ...names.map((name) => `--export=${name}`), '-o', LINKED]);

  let outcome = await exporting(EXPORTS);
  const mismatched = mismatchedIn(decode(outcome.stderr));
  if (mismatched.length > 0) outcome = await exporting([...EXPORTS, ...mismatched]);
  if (!build.report(outcome, reword)) return undefined;
  const wasm = outcome.written.get(LINKED) as Uint8Array;
  return mismatched.length > 0 ? fillStubs(wasm) : wasm;
}

function finishFor({ flags, switches }: Command, inputs: LinkInputs, wasm: Uint8Array): Finish {
  const asksFor = (option: string): boolean =>
    (flags.findLast((flag) => flag.startsWith(option)) ?? `${option}0`) !== `${option}0`;
  return {
    optimize: asksFor('-O'),
    keepNames: (asksFor('-g') || inputs.hasDebugInfo) && !switches.has('-s'),
    mostParameters: Math.max(...new WasmFile(wasm).signatures().map(({ parameters }) => parameters.length)),
  };
}

/** Writes the program to `output`, an absolute path. Returns whether it linked. */
export async function link(build: Build, command: Command, given: Input[], output: string): Promise<boolean> {
  const inputs = gatherInputs(build, command, given);
  if (command.switches.has('-r'))
    return build.report(await build.run(['wasm-ld', '-r', ...inputs.words, '-o', output]));

  build.host.progress?.('Linking');
  const wasm = await linkProgram(build, inputs);
  if (!wasm) return false;

  const { suspender } = build.toolchain;
  build.host.progress?.(`Finishing ${Math.ceil(wasm.length / 1000)} KB of wasm`);
  build.written.set(output, (await suspender?.run(wasm, finishFor(command, inputs, wasm))) ?? wasm);
  return true;
}
