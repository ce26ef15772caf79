// The outside of a dump: a JSON object that names the format and its version, and holds a window with its checksum.
// docs/dumps.md describes it.
import { decodeFile, toUtf8 } from '../../terminfo/encoding.ts';

const FORMAT = 'webcurses dump';
const VERSION = 1;

export function damaged(cause: string): never {
  throw new Error(`Damaged dump: ${cause}. Use another copy, or dump the window again.`);
}

/** 32-bit FNV-1a of the window's compact JSON in UTF-8, with its keys sorted, since a store may reorder them. */
function checksum(window: unknown): number {
  const bytes = toUtf8(JSON.stringify(window ?? null, Object.keys(window ?? {}).sort()));
  let hash = 0x811c9dc5;
  for (let at = 0; at < bytes.length; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  return hash >>> 0;
}

export function seal(window: object): Uint8Array {
  return toUtf8(`${JSON.stringify({ format: FORMAT, version: VERSION, checksum: checksum(window), window })}\n`);
}

function parse(text: string | undefined): Record<string, unknown> | null {
  try {
    return JSON.parse(text ?? '');
  } catch {
    return null;
  }
}

/** What {@link seal} was given. Throws an error that names the cause if `bytes` are not that, whole. */
export function unseal(bytes: Uint8Array): unknown {
  const dump = parse(decodeFile(bytes));
  if (dump?.format !== FORMAT) {
    const start = String.fromCharCode(...bytes.subarray(0, 100)).replaceAll('\0', '');
    if (`{"format":"${FORMAT}`.startsWith(start) || start.includes(FORMAT)) {
      damaged(`its ${bytes.length} bytes are not complete JSON, so it was cut short or altered`);
    }
    throw new Error("This is not a webcurses dump. Only putwin and scr_dump make them; ncurses' files differ.");
  }
  if (typeof dump.version !== 'number') damaged('its version is not a number');
  if (dump.version !== VERSION) {
    throw new Error(`This dump has format version ${dump.version}, and this webcurses reads ${VERSION}. Upgrade it.`);
  }
  return checksum(dump.window) === dump.checksum ? dump.window : damaged('its checksum is wrong, so it was altered');
}
