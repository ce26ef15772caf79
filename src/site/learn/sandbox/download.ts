import type { Compiled } from './compile.ts';
import { fetchStandalone, workerScript } from './script.ts';

/** A JavaScript literal that cannot end the script element that it stands in. */
const literal = (value: unknown): string => JSON.stringify(value).replaceAll('<', '\\u003c');

/** One HTML file that holds the program and all that it needs, and runs from a disk with no network. */
export async function selfContainedPage(
  program: Compiled,
  options: { term: string; rows: number; cols: number },
): Promise<string> {
  const [element, library] = await Promise.all(['element.js', 'webcurses.js'].map(fetchStandalone));
  return `<!doctype html>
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
const script = address(${literal(workerScript([[library], program]))});
document.querySelector('curses-terminal').options = { ...${literal(options)}, worker: () => new Worker(script) };
import(address(${literal(element)}));
</script>
</html>
`;
}
