/** One of the package's standalone files, which the site serves beside its pages. */
async function fetchStandalone(name: string): Promise<string> {
  const response = await fetch(`standalone/${name}`).catch(() => undefined);
  if (!response?.ok) throw new Error(`standalone/${name} could not be loaded. Check your connection, and try again.`);
  return response.text();
}

/** A JavaScript literal that cannot end the script element that it stands in. */
const literal = (value: unknown): string => JSON.stringify(value).replaceAll('<', '\\u003c');

const ADDRESS = "const address = (text) => URL.createObjectURL(new Blob([text], { type: 'text/javascript' }));";

/** A classic script, because a page with no origin cannot start a module worker from a blob. */
function workerScript(library: string, program: string): string {
  return `${ADDRESS}
addEventListener('unhandledrejection', (event) => reportError(event.reason));
import(address(${literal(program.split('./webcurses.js'))}.join(address(${literal(library)})))).catch(reportError);`;
}

/** One HTML file that holds the program and all that it needs, and runs from a disk with no network. */
export async function selfContainedPage(
  program: Blob,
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
${ADDRESS}
const script = address(${literal(workerScript(library, await program.text()))});
document.querySelector('curses-terminal').options = { ...${literal(options)}, worker: () => new Worker(script) };
import(address(${literal(element)}));
</script>
</html>
`;
}
