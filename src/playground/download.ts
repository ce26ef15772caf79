// One HTML file that holds a program and all that it needs, and runs from a disk with no network.
import { type Launch, STARTER } from './sandbox.ts';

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

/** `element` is the text of the standalone `<curses-terminal>`. */
export async function selfContainedPage(
  launch: Launch,
  element: string,
  options: { term: string; rows: number; cols: number },
): Promise<Blob> {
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
const unpack = async (url) => new Response((await fetch(url)).body.pipeThrough(new DecompressionStream('gzip'))).arrayBuffer();
const files = await Promise.all(${literal(await Promise.all(files.map(pack)))}.map(unpack));
const launch = JSON.parse(${literal(json)}, (_, value) => files[value?.file] ?? value);
const starter = address(${literal(STARTER)});
function worker() {
  const made = new Worker(starter);
  made.postMessage(launch);
  return made;
}
document.querySelector('curses-terminal').options = { ...${literal(options)}, worker };
import(address(${literal(element)}));
</script>
</html>
`;
  return new Blob([page], { type: 'text/html' });
}
