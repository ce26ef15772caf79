// `webcurses cc`: the driver, on the real files and this terminal.
import { readFileSync, writeFileSync } from 'node:fs';
import { cc, type Result } from '../c/compiler/driver.ts';
import type { Files } from '../c/compiler/files.ts';
import { diskFiles, toCompilerPath, toDiskPath } from './disk.ts';
import { nodeToolchain } from './toolchain.ts';

export async function runCompiler(args: string[], files: Files = diskFiles()): Promise<Result> {
  return cc(args, nodeToolchain(), {
    folder: toCompilerPath('.'),
    files,
    stdin: () => readFileSync(0),
    print: (stream, bytes) => process[stream].write(bytes),
  });
}

export async function ccCommand(args: string[]): Promise<number> {
  const { code, written } = await runCompiler(args);
  for (const [path, bytes] of written) writeFileSync(toDiskPath(path), bytes);
  return code;
}
