// The files of `webcurses assets`, each fetched once for the page. The large ones are also kept in the browser's cache.
import type { Manifest, Part } from './workers/notes.ts';

const CACHE = 'webcurses-playground';

/** Hears what is being waited for, and if that can be told, what share of it is done. */
export type Progress = (step: string, share?: number) => void;

const fetched = new Map<string, Promise<unknown>>();

/** A failure is forgotten, so that the next run tries again. */
function once<Value>(url: URL, load: () => Promise<Value>): Promise<Value> {
  if (!fetched.has(url.href)) {
    const loading = load();
    fetched.set(url.href, loading);
    loading.catch(() => fetched.delete(url.href));
  }
  return fetched.get(url.href) as Promise<Value>;
}

async function request(url: URL, flag = '', init?: RequestInit): Promise<Response> {
  const response = await fetch(url, init).catch(() => undefined);
  // Some hosts answer for any missing file with a page.
  if (response?.ok && !response.headers.get('Content-Type')?.includes('html')) return response;
  const cure = response
    ? `Put it there with "npx webcurses assets FOLDER${flag}", or set the attribute assets.`
    : 'Check your connection, and on another origin that it allows CORS.';
  throw new Error(`${url.href.replace(/\?.*/, '')} could not be loaded. ${cure}`);
}

export function fetchScript(folder: URL, name: string): Promise<string> {
  const url = new URL(name, folder);
  return once(url, async () => (await request(url)).text());
}

/** A page may be insecure, and its storage may be turned off or full. The cache is then done without. */
async function withCache<Value>(use: (cache: Cache) => Promise<Value>): Promise<Value | undefined> {
  try {
    return await use(await caches.open(CACHE));
  } catch {
    return undefined;
  }
}

/** How much has arrived of each part that is on its way, by its URL. */
const arrived = new Map<string, number>();

async function fetchPart(url: URL, { size }: Part, flag: string): Promise<Blob> {
  const kept = await withCache(async (cache) => (await cache.match(url))?.blob());
  if (kept?.size === size) return kept;
  const reader = (await request(url, flag)).body?.getReader();
  const chunks: BlobPart[] = [];
  arrived.set(url.href, 0);
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    chunks.push(chunk.value);
    arrived.set(url.href, (arrived.get(url.href) ?? 0) + chunk.value.length);
  }
  const blob = new Blob(chunks);
  if (blob.size !== size) throw new Error(`${url.pathname} is cut short, or from another release. Copy it again.`);
  await withCache(async (cache) => {
    await cache.delete(url, { ignoreSearch: true });
    await cache.put(url, new Response(blob));
  });
  return blob;
}

/** Fetches the `names` of a language's large files, which its manifest lists, each as one or more parts. */
export async function fetchLarge<Name extends string>(
  folder: URL,
  language: 'c' | 'python',
  names: readonly Name[],
  onProgress: (megabytes: string, share: number) => void,
): Promise<Record<Name, ArrayBuffer>> {
  const flag = ` --${language}`;
  const place = new URL(`playground/${language}.json`, folder);
  const manifest: Manifest = await once(place, async () => (await request(place, flag, { cache: 'no-cache' })).json());
  const urlOf = ({ path, hash }: Part): URL => new URL(`${path}?${hash}`, folder);
  const parts = names.flatMap((name) => manifest[name]);
  const total = parts.reduce((sum, { size }) => sum + size, 0);
  const ticker = setInterval(() => {
    const done = parts.reduce((sum, part) => sum + (arrived.get(urlOf(part).href) ?? 0), 0);
    if (done > 0 && done < total)
      onProgress(`${(done / 1e6).toFixed(1)} of ${(total / 1e6).toFixed(1)} MB`, done / total);
  }, 200);

  async function fetchFile(name: Name): Promise<[Name, ArrayBuffer]> {
    const pieces = manifest[name].map((part) => once(urlOf(part), () => fetchPart(urlOf(part), part, flag)));
    return [name, await new Blob(await Promise.all(pieces)).arrayBuffer()];
  }

  try {
    return Object.fromEntries(await Promise.all(names.map(fetchFile))) as Record<Name, ArrayBuffer>;
  } finally {
    clearInterval(ticker);
  }
}
