// A program in an address's fragment: `#program=`, a version, a dot, and the program as JSON, in zlib's format, in
// URL-safe Base64. Version 1 is TypeScript, and version 2 names its language. zlib's checksum is what shows a link to be damaged.
import { isLanguage, type Language } from '../language.ts';

const PREFIX = '#program=';
const TERMS = ['xterm-256color', 'xterm-direct', 'xterm', 'vt100'];
const MAX_LINK_LENGTH = 32_000;
const MAX_PROGRAM_BYTES = 200_000;

const DAMAGED = 'This link is damaged: part of it was probably lost in copying. Ask for the whole link again.';
const LIMITS = 'a link holds at most 32,000 characters, and 200 KB of program';
const OVERSIZED = `This link is too large to open: ${LIMITS}. Ask for the program as a file.`;

export interface Program {
  readonly language: Language;
  readonly code: string;
  readonly term: string;
}

function programIn(value: unknown, version: string): Program | undefined {
  const { code, term, language: named } = Object(value);
  const language = version === '1' ? 'ts' : named;
  return typeof code === 'string' && TERMS.includes(term) && isLanguage(language)
    ? { language, code, term }
    : undefined;
}

/** Pipes `bytes` through `transform`, and gives up with `undefined` once more than `limit` bytes have come out. */
async function pipe(
  bytes: Uint8Array<ArrayBuffer>,
  transform: CompressionStream | DecompressionStream,
  limit: number,
): Promise<Uint8Array | undefined> {
  const reader = new Blob([bytes]).stream().pipeThrough(transform).getReader();
  const result = new Uint8Array(limit);
  for (let length = 0; ; ) {
    const { done, value } = await reader.read();
    if (done) return result.subarray(0, length);
    if (length + value.length > limit) return void (await reader.cancel());
    result.set(value, length);
    length += value.length;
  }
}

export const isLink = (fragment: string): boolean => fragment.startsWith(PREFIX);

/** The fragment that holds `program`. Throws an error, worded for the user, if it does not fit. */
export async function writeLink({ language, code, term }: Program): Promise<string> {
  // A copy of the site that knows only version 1 can still open a TypeScript link.
  const [version, program] = language === 'ts' ? [1, { term, code }] : [2, { language, term, code }];
  const json = new TextEncoder().encode(JSON.stringify(program));
  const packed = await pipe(json, new CompressionStream('deflate'), MAX_LINK_LENGTH);
  const base64 = btoa(Array.from(packed ?? [], (byte) => String.fromCharCode(byte)).join(''));
  const fragment = `${PREFIX}${version}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
  if (packed && json.length <= MAX_PROGRAM_BYTES && fragment.length <= MAX_LINK_LENGTH) return fragment;
  throw new Error(`This program is too large to share: ${LIMITS}. Download it instead.`);
}

async function unpack(base64: string): Promise<string | undefined> {
  const packed = Uint8Array.from(atob(base64.replaceAll('-', '+').replaceAll('_', '/')), (byte) => byte.charCodeAt(0));
  const json = await pipe(packed, new DecompressionStream('deflate'), MAX_PROGRAM_BYTES);
  return json && new TextDecoder().decode(json);
}

/** The program that `fragment` holds. Throws an error, worded for the user, if it cannot be read. */
export async function readLink(fragment: string): Promise<Program> {
  if (fragment.length > MAX_LINK_LENGTH) throw new Error(OVERSIZED);
  const [, version, base64] = fragment.slice(PREFIX.length).match(/^(\d{1,4})\.(.*)$/) ?? [];
  if (!version) throw new Error(DAMAGED);
  if (version !== '1' && version !== '2')
    throw new Error(`This link has format ${version}, and this playground reads formats 1 and 2. Try a newer one.`);
  let program: Program | undefined;
  let problem = DAMAGED;
  try {
    const json = await unpack(base64);
    if (json === undefined) problem = OVERSIZED;
    else program = programIn(JSON.parse(json), version);
  } catch (cause) {
    throw new Error(DAMAGED, { cause });
  }
  if (!program) throw new Error(problem);
  return program;
}
