import type { GivenFiles } from '../process/folder.ts';
import { bytesOf, toUtf8 } from '../terminfo/encoding.ts';
import type { FileSource, MountOptions } from './options.ts';

const absolute = (url: string | URL): string => new URL(url, document.baseURI).href;

async function resolveSource(path: string, source: FileSource): Promise<string | Uint8Array> {
  // No URL is empty or has a line break.
  if (typeof source === 'string') return /^$|[\r\n]/.test(source) ? toUtf8(source) : absolute(source);
  if (source instanceof URL) return source.href;
  if (source instanceof Blob) return new Uint8Array(await source.arrayBuffer());
  const { text } = Object(source);
  const bytes = typeof text === 'string' ? toUtf8(text) : bytesOf(source);
  if (!bytes)
    throw new TypeError(`The option files must map "${path}" to a URL, bytes, a Blob or { text }, not ${source}`);
  return bytes;
}

/** The option `files` in a form that can be posted to a worker, whose own address may be another than the page's. */
export async function resolveFiles(files: MountOptions['files']): Promise<GivenFiles | undefined> {
  if (typeof files === 'string' || files instanceof URL) return absolute(files);
  const resolving = Object.entries(files ?? {}).map(
    async ([path, source]) => [path, await resolveSource(path, source)] as const,
  );
  return new Map(await Promise.all(resolving));
}
