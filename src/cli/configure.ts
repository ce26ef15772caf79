// A configure script links hundreds of programs, all named conftest, and starts a few of them as commands.
import { writeFileSync } from 'node:fs';
import { join } from 'shlex';
import { COMMAND } from './package.ts';

/** The last `-o` is the one that counts. */
export const isProbe = (args: string[]): boolean =>
  args.includes('-o') && args[args.lastIndexOf('-o') + 1] === 'conftest';

/**
 * Saves a probe that was linked but not finished, which is the slow step, as a script that finishes and runs it.
 * The wasm follows, for the checks that search the file for a string.
 */
export function saveProbe(path: string, args: string[], wasm: Uint8Array): void {
  const webcurses = join([process.execPath, COMMAND]);
  const finished = join([`${path}.wasm`]);
  const script = `#!/bin/sh
(cd ${join([process.cwd()])} && ${webcurses} cc -w ${join(args)} -o ${finished}) || exit
exec ${webcurses} run ${finished} "$@"
`;
  writeFileSync(path, Buffer.concat([Buffer.from(script), wasm]), { mode: 0o777 });
}
