// `cc`: plans the steps that a command line asks for, and runs them. Nothing in this folder needs Node.
import { type Command, type Input, parseArguments, type Source } from './arguments.ts';
import { decode, encode } from './bytes.ts';
import { compile, TARGET_FLAGS } from './compile.ts';
import { absolute, baseName, SCRATCH, withExtension } from './files.ts';
import { link } from './link.ts';
import { Build, DriverError, type Host, type Toolchain } from './toolchain.ts';

export interface Result {
  code: number;
  /** For the host to save, by absolute path. */
  written: Map<string, Uint8Array>;
}

/** The flags that stop before linking, the earliest stage first. */
const STAGES = ['-E', '-fsyntax-only', '-S', '-c'];
const EXTENSIONS: Record<string, string> = { '-S': '.s', '-c': '.o' };

/** Answers `--version` and its like. */
async function describe(build: Build, question: string): Promise<boolean> {
  return build.report(await build.run(['clang', ...TARGET_FLAGS, '-Qunused-arguments', question]));
}

/** Compiles each source to a file of its own, or to the standard output. */
async function compileOnly(build: Build, command: Command, sources: Source[], stage: string): Promise<boolean> {
  if (command.output !== undefined && sources.length > 1) {
    throw new DriverError(
      `-o names one file, but ${stage} makes one for each source: leave it out, or give one source`,
    );
  }
  let succeeded = true;
  for (const source of sources) {
    const named = stage in EXTENSIONS ? withExtension(baseName(source.path), EXTENSIONS[stage]) : undefined;
    const output = command.output ?? named;
    build.host.progress?.(`Compiling ${source.path}`);
    if (!(await compile(build, command, source, output ? [stage, '-o', output] : [stage]))) succeeded = false;
  }
  return succeeded;
}

/** The rule of `-MD` is for the program, and not for an object that is never saved. */
function ruleFlags({ flags }: Command, output: string): string[] {
  if (!flags.includes('-MMD')) return [];
  const target = flags.includes('-MT') || flags.includes('-MQ') ? [] : ['-MQ', output];
  return ['-MF', withExtension(output, '.d'), ...target];
}

async function compileAndLink(build: Build, command: Command, sources: Source[]): Promise<boolean> {
  const { output = 'a.out' } = command;
  const objects = new Map<Input, Input>();
  build.toolchain.suspender?.expect();
  for (const [index, source] of sources.entries()) {
    const path = `${SCRATCH}/${index}/${withExtension(baseName(source.path), '.o')}`;
    build.host.progress?.(
      `Compiling ${source.path}${sources.length > 1 ? ` (${index + 1} of ${sources.length})` : ''}`,
    );
    const compiled = await compile(build, command, source, ['-c', '-o', path, ...ruleFlags(command, output)]);
    if (compiled) objects.set(source, { kind: 'file', path });
  }
  if (objects.size < sources.length) return false;
  const inputs = command.inputs.map((input) => objects.get(input) ?? input);
  return link(build, command, inputs, absolute(build.host.folder, output));
}

function checkPaths({ files, host }: Build, { inputs, output }: Command): void {
  const find = (path: string) => files(absolute(host.folder, path));
  const target = output === undefined ? undefined : find(output);
  for (const input of inputs) {
    if (!('path' in input) || input.path === '-') continue;
    const entry = find(input.path);
    if (!entry?.bytes) throw new DriverError(`${input.path}: ${entry ? 'is a folder, not a file' : 'no such file'}`);
    if (entry.realPath === target?.realPath && entry.bytes.length > 0) {
      throw new DriverError(`-o would write over the input ${input.path}: name another file`);
    }
  }
}

async function obey(build: Build, args: readonly string[]): Promise<boolean> {
  const command = parseArguments(args, (path) => {
    const bytes = build.files(absolute(build.host.folder, path))?.bytes;
    return bytes && decode(bytes);
  });
  const { switches, inputs, flags } = command;
  const question = ['--version', '-dumpversion', '-dumpmachine'].find((flag) => switches.has(flag));
  const query = question ?? flags.find((flag) => /^--?print-/.test(flag));
  if (query) return describe(build, query);
  if (!inputs.some((input) => input.kind !== 'flag')) {
    if (switches.has('-v')) return describe(build, '-v');
    throw new DriverError('no input files');
  }
  build.verbose = switches.has('-v');
  checkPaths(build, command);

  const sources = inputs.filter((input) => input.kind === 'source');
  const stage = STAGES.find((flag) => switches.has(flag));
  if (stage) return compileOnly(build, command, sources, stage);
  if (switches.has('-shared')) {
    throw new DriverError(
      'a program is one wasm file, with no shared libraries: make an archive with ar, and link that',
    );
  }
  return compileAndLink(build, command, sources);
}

export async function cc(args: readonly string[], toolchain: Toolchain, host: Host): Promise<Result> {
  const build = new Build(toolchain, host);
  let succeeded = false;
  try {
    succeeded = await obey(build, args);
  } catch (error) {
    if (!(error instanceof DriverError)) throw error;
    host.print('stderr', encode(`webcurses cc: error: ${error.message}\n`));
  }
  const written = new Map([...build.written].filter(([path]) => !path.startsWith(`${SCRATCH}/`)));
  return { code: succeeded ? 0 : 1, written };
}
