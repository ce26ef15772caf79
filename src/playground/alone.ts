// The script of a downloaded page. It has a sandbox too, since WebKit lets no other worker of a file import a blob.
import type { MountOptions } from '../page/index.ts';
import { openSandbox, SandboxedWorker } from './sandbox.ts';

async function unpack(url: string): Promise<ArrayBuffer> {
  const { body } = await fetch(url);
  return new Response(body?.pipeThrough(new DecompressionStream('gzip'))).arrayBuffer();
}

/** `json` is a `Launch`, with `{ file: n }` in the place of the bytes that `packed[n]` holds. */
export async function optionsFor(json: string, packed: string[]): Promise<MountOptions> {
  const [files] = await Promise.all([Promise.all(packed.map(unpack)), openSandbox()]);
  const launch = JSON.parse(json, (_, value) => files[value?.file] ?? value);
  return { worker: () => new SandboxedWorker(launch) as EventTarget as Worker };
}
