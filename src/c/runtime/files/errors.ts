import type { Imports } from '../machine.ts';
import { FileError } from './volume.ts';

/** Makes each import give `errno`, times `sign`, in place of throwing it. One that gives nothing gives 0. */
export function givingErrno(imports: Imports, sign: 1 | -1): Imports {
  const guarded = Object.entries(imports).map(([name, call]) => [
    name,
    (...args: number[]) => {
      try {
        return call(...args);
      } catch (error) {
        if (error instanceof FileError) return sign * error.errno;
        throw error;
      }
    },
  ]);
  return Object.fromEntries(guarded);
}
