// One HTML file that holds a program and all that it needs, and runs from a disk with no network.
import { fetchScript } from './assets.ts';
import type { Launch } from './sandbox.ts';

/** A JavaScript literal that cannot end the script element that it stands in. */
const literal = (value: unknown): string => JSON.stringify(value).replaceAll('<', '\\u003c');

/** The bytes gzipped, as a `data:` URL. */
async function pack(bytes: ArrayBuffer): Promise<unknown> {
  const gzipped = await new Response(new Blob([bytes]).stream().pipeThrough(new CompressionStream('gzip'))).blob();
  const reader = new FileReader();
  return new Promise((resolve, reject) => {
    reader.onload = () => resolve(reader.result);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(gzipped);
  });
}

export async function selfContainedPage(
  launch: Launch,
  assets: URL,
  options: { term: string; rows: number; cols: number },
): Promise<Blob> {
  const [element, alone] = await Promise.all(
    ['element.js', 'playground/alone.js'].map((name) => fetchScript(assets, name)),
  );
  const files: ArrayBuffer[] = [];
  const json = JSON.stringify(launch, (_, value) =>
    value instanceof ArrayBuffer ? { file: files.push(value) - 1 } : value,
  );
  const page = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>A webcurses program</title>
<style>
  body { display: grid; place-items: center; min-height: 100vh; margin: 0; background: #000; }
  main { width: min(100%, 60rem); }
</style>
<main><curses-terminal autofocus key-bar></curses-terminal></main>
<script type="module">
const address = (text) => URL.createObjectURL(new Blob([text], { type: 'text/javascript' }));
const { optionsFor } = await import(address(${literal(alone)}));
const options = await optionsFor(${literal(json)}, ${literal(await Promise.all(files.map(pack)))});
document.querySelector('curses-terminal').options = { ...${literal(options)}, ...options };
import(address(${literal(element)}));
</script>
</html>
`;
  return new Blob([page], { type: 'text/html' });
}
