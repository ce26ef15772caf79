// `webcurses cc`: the compiler driver, on the real files and this terminal.
import { readFileSync, writeFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { cc, type Result } from '../c/compiler/driver.ts';
import { isProbe, saveProbe } from './configure.ts';
import { diskFiles, toCompilerPath, toDiskPath } from './disk.ts';
import { nodeToolchain } from './toolchain.ts';

const CLEAR_LINE = '\r\x1b[K';

/**
 * A step uses a few of the tools' functions, briefly. So V8 should check each only at its first call, and optimise
 * only those that run for long. This holds for the whole process, which must then run no other wasm.
 */
function tuneEngine(): void {
  setFlagsFromString('--wasm-lazy-validation');
  setFlagsFromString('--wasm-tiering-budget=2000000000');
}

/** Shows the messages, and on a terminal each step as it runs. Saves nothing. */
export async function runCompiler(args: string[], files = diskFiles()): Promise<Result & { messages: string }> {
  const { stderr } = process;
  const isTerminal = stderr.isTTY && process.env.TERM !== 'dumb';
  const progress = (step: string): void => {
    if (isTerminal) stderr.write(CLEAR_LINE + step.slice(0, (stderr.columns || 80) - 1));
  };
  tuneEngine();
  const toolchain = nodeToolchain();
  let messages = '';
  const colours = isTerminal && stderr.hasColors() ? ['-fcolor-diagnostics'] : [];
  const result = await cc([...colours, ...args], isProbe(args) ? { ...toolchain, suspender: undefined } : toolchain, {
    folder: toCompilerPath('.'),
    files,
    progress,
    stdin: () => readFileSync(0),
    print(stream, bytes) {
      progress('');
      process[stream].write(bytes);
      if (stream === 'stderr') messages += Buffer.from(bytes).toString();
    },
  });
  progress('');
  return { ...result, messages };
}

export async function ccCommand(args: string[]): Promise<number> {
  const { code, written } = await runCompiler(args);
  for (const [path, bytes] of written) {
    if (isProbe(args) && path.endsWith('/conftest')) saveProbe(toDiskPath(path), args, bytes);
    else writeFileSync(toDiskPath(path), bytes);
  }
  return code;
}
