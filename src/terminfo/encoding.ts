// Between text and bytes. Every JavaScript runtime has these two classes, though the language does not define them.
declare const TextDecoder: new (encoding: string, options: { fatal: boolean }) => { decode(bytes: Uint8Array): string };
declare const TextEncoder: new () => { encode(text: string): Uint8Array };

export const toUtf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Bytes as a string with one in each character, which is how a profile holds them. */
export const byteText = (bytes: Uint8Array): string => Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');

/** The reverse of {@link byteText}. */
export const textBytes = (text: string): Uint8Array => Uint8Array.from(text, (byte) => byte.charCodeAt(0));

/** The bytes of a `Uint8Array` or an `ArrayBuffer`; undefined for anything else. */
export function bytesOf(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return value instanceof ArrayBuffer ? new Uint8Array(value) : undefined;
}

/**
 * The text of a file saved as UTF-8 or UTF-16, with or without a byte-order mark; undefined if it is neither. The text
 * has to start with ASCII, so that a zero among the first two bytes shows UTF-16.
 */
export function decodeFile(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  const encoding = first === 0xff || second === 0 ? 'utf-16le' : first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
