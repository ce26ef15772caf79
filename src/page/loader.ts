import type { ProgramError } from '../process/failure.ts';
import type { ToPage } from '../worker/messages.ts';
import type { MountOptions } from './options.ts';

const LOADED: ToPage = { curses: 'loaded' };

/** For each kind of program that needs a runtime: its file, the function that starts one, and how to get the file. */
const RUNTIMES = {
  wasm: ['c.js', 'runWasm', '--c'],
  python: ['python.js', 'runPython', '--python'],
};

const quote = JSON.stringify;

/** This script's address. A bundle that is not a module has none, and then the page's stands in. */
const ownUrl = (): URL => new URL(import.meta.url ?? document.baseURI);

/**
 * A program that is served with the standalone element most likely imports the library beside that. This statement
 * loads it alongside the program, where the browser would first have to see the program's imports.
 */
function libraryStarter(program: URL): string {
  const { origin, pathname } = ownUrl();
  if (!pathname.endsWith('/element.js') || !program.href.startsWith(`${origin}/`)) return '';
  return `import(${quote(origin + pathname.replace(/element\.js$/, 'webcurses.js'))}).catch(() => {});`;
}

/** Code that starts the program. Its last expression resolves when its modules have been evaluated. */
function starter({ src = '', type, assets }: MountOptions): string {
  const url = new URL(src, document.baseURI);
  const ending = url.protocol === 'data:' ? '' : url.pathname.toLowerCase();
  const kind = type ?? (ending.endsWith('.wasm') ? 'wasm' : ending.endsWith('.py') ? 'python' : 'js');
  if (kind === 'js') return `${libraryStarter(url)}import(${quote(url)})`;
  const [file, call, flag] = RUNTIMES[kind];
  const folder = assets ? new URL(`${assets}`.replace(/\/?$/, '/'), document.baseURI) : ownUrl();
  const runtime = new URL(file, folder);
  const missing = `${runtime} could not be loaded. Copy it there with "npx webcurses assets FOLDER ${flag}", or set the option assets.`;
  return `import(${quote(runtime)}).then((runtime) => runtime.${call}(${quote(url)}), () => Promise.reject(${quote(missing)}))`;
}

/**
 * Starts a worker that runs `src`. A worker's own script must have the page's origin, but what it imports need not.
 * The script is a classic one because a sandboxed frame cannot start a module worker from a blob.
 */
export function startWorker(options: MountOptions): Worker {
  const script = `addEventListener('unhandledrejection', (event) => { event.preventDefault(); reportError(event.reason); });
${starter(options)}.then(() => postMessage(${quote(LOADED)}), reportError);`;
  const url = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  const worker = new Worker(url);
  // In a sandboxed frame, WebKit refuses a worker's `blob:` imports if its own address is revoked any sooner.
  for (const type of ['message', 'error'])
    worker.addEventListener(type, () => URL.revokeObjectURL(url), { once: true });
  return worker;
}

/** What a worker's `error` event means. Browsers give no detail at all about a worker's own script failing to load. */
export function loadFailure(event: Event): ProgramError {
  if (!(event instanceof ErrorEvent && event.message)) {
    return {
      message:
        "The program could not be loaded. Check its URL, its imports and its syntax, and the page's Content-Security-Policy.",
    };
  }
  const message = event.message.replace(/^Uncaught /, '');
  if (/dynamically imported module|module script failed|script load denied|JavaScript MIME type/.test(message)) {
    return {
      message: `${message}. Check that the program and its imports exist, and on another origin that they allow CORS.`,
    };
  }
  return { message, file: event.filename, line: event.lineno, column: event.colno };
}
