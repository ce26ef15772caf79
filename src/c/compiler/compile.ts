// Compiles one source file with clang.
import type { Command, Source } from './arguments.ts';
import { decode } from './bytes.ts';
import { OURS, THEIRS } from './files.ts';
import { shareTentativeDefinitions } from './symbols.ts';
import type { Build } from './toolchain.ts';
import { isWasm } from './wasm.ts';

/** How all C is compiled, our library's included. */
export const TARGET_FLAGS = [
  '--target=wasm32-wasip1',
  '-fintegrated-cc1',
  '-nostdinc',
  ...['-mllvm', '-wasm-enable-sjlj'],
  '-D__webcurses__',
];

/** Ours come first, since some of them add to libc's with `#include_next`. */
export const HEADER_FLAGS = [`${OURS}/include`, `${THEIRS}/include`, `${THEIRS}/include/wasm32-wasip1`].flatMap(
  (folder) => ['-isystem', folder],
);

/** Address 0 is ordinary memory in wasm, so only a check can make a null pointer crash. */
const NULL_CHECKS = ['-fsanitize=null', '-fsanitize-minimal-runtime', '-fno-sanitize-recover=null'];

/** gcc 12 warns of these, where clang stops. */
const OLD_C = [
  'implicit-function-declaration',
  'implicit-int',
  'int-conversion',
  'incompatible-pointer-types',
  'incompatible-function-pointer-types',
  'return-mismatch',
];

/** Keeps quiet about gcc's flags, and about those that one step has no use for. */
const TOLERANCE = ['-Qunused-arguments', '-Wno-unknown-warning-option', '-Wno-ignored-optimization-argument'];

const REFUSED_FLAG = /(?:unknown argument:?|unsupported option) '(-[fm][^']*)'/g;

function clangArguments(folder: string, flags: string[], source: Source): string[] {
  const unchecked = flags.some((flag) => /^-fno-sanitize=.*\b(null|all|undefined)\b/.test(flag));
  const isCxx = source.language.startsWith('c++');
  const oldC = flags.includes('-Werror') ? [] : OLD_C.map((warning) => `-Wno-error=${warning}`);
  return [
    ...['clang', '-working-directory', folder, ...TARGET_FLAGS, '-D__unix__', '-D__unix', ...TOLERANCE],
    ...(unchecked ? ['-fno-delete-null-pointer-checks'] : NULL_CHECKS),
    ...(isCxx ? ['-fno-exceptions', '-Wno-register'] : [...oldC, '-Wno-deprecated-non-prototype']),
    ...flags,
    ...(isCxx ? ['-isystem', `${THEIRS}/include/c++/v1`] : []),
    ...HEADER_FLAGS,
    ...['-x', source.language, source.path],
  ];
}

/** `step` holds the flag that says how far to go, and those that name the outputs. Returns whether it compiled. */
export async function compile(build: Build, command: Command, source: Source, step: string[]): Promise<boolean> {
  const stdin = source.path === '-' ? build.host.stdin?.() : undefined;
  const clang = () => build.run(clangArguments(build.host.folder, [...step, ...command.flags], source), stdin);

  let outcome = await clang();
  const refused = [...decode(outcome.stderr).matchAll(REFUSED_FLAG)].map(([, flag]) => flag);
  if (outcome.code !== 0 && refused.length > 0) {
    build.say(`webcurses cc: warning: ignoring ${refused.join(' ')}, which clang does not have for wasm\n`);
    command.flags = command.flags.filter((flag) => !refused.includes(flag));
    outcome = await clang();
  }
  for (const [path, bytes] of command.switches.has('-fcommon') ? outcome.written : []) {
    if (isWasm(bytes)) build.written.set(path, shareTentativeDefinitions(bytes));
  }
  return build.report(outcome);
}
