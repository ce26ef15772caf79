// The headers and libraries that come with the compiler, which its package holds in one plain tar file.
import { decode } from './bytes.ts';
import { type Files, memoryFiles, THEIRS } from './files.ts';

const BLOCK = 512;
const REGULAR_FILE = '0';

/** Every build pays for this, so it reads three fields of each header and copies nothing. */
function* members(tar: Uint8Array): Generator<[string, Uint8Array]> {
  for (let at = 0; tar[at]; ) {
    const field = (offset: number, length: number) => decode(tar.subarray(at + offset, at + offset + length));
    const size = Number.parseInt(field(124, 12), 8);
    if (field(156, 1) === REGULAR_FILE)
      yield [field(0, 100).split('\0', 1)[0], tar.subarray(at + BLOCK, at + BLOCK + size)];
    at += BLOCK + Math.ceil(size / BLOCK) * BLOCK;
  }
}

export const resourceFiles = (tar: Uint8Array): Files => memoryFiles(THEIRS, members(tar));
