// Byte arrays and their text.

const encoder = new TextEncoder();
const decoder = new TextDecoder();

export const encode = (text: string): Uint8Array => encoder.encode(text);
export const decode = (bytes: Uint8Array): string => decoder.decode(bytes);

/** Whether `bytes` begins with `mark`, which is ASCII. */
export const startsWith = (bytes: Uint8Array, mark: string): boolean => decode(bytes.subarray(0, mark.length)) === mark;

export function concat(parts: ArrayLike<number>[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}
