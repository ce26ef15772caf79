import type { ProgramError, ToPage } from '../worker/messages.ts';

const LOADED: ToPage = { curses: 'loaded' };

/**
 * Starts a worker that imports `src`. A worker's own script must have the page's origin, but what it imports need not.
 * The script is a classic one because a sandboxed frame cannot start a module worker from a blob.
 */
export function importInWorker(src: string | URL): Worker {
  const script = `addEventListener('unhandledrejection', (event) => { event.preventDefault(); reportError(event.reason); });
import(${JSON.stringify(new URL(src, document.baseURI))}).then(() => postMessage(${JSON.stringify(LOADED)}), reportError);`;
  const url = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  try {
    return new Worker(url);
  } finally {
    URL.revokeObjectURL(url);
  }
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
  if (/dynamically imported module|module script failed/.test(message)) {
    return {
      message: `${message}. Check that the program and its imports exist, and on another origin that they allow CORS.`,
    };
  }
  return { message, file: event.filename, line: event.lineno, column: event.colno };
}
