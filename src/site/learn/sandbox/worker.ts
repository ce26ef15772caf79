// Users' programs run in workers that a sandboxed frame starts. The frame has no origin, so a program can reach neither
// the site's pages nor its storage, and the frame's policy keeps it off the network. The terminal stays in this page.
import { html } from '../../shell/dom.ts';
import { api } from '../editor/api.ts';
import { type Compiled, stripTypes } from './compile.ts';
import type { TapOptions } from './notes.ts';
import { fetchStandalone, workerScript } from './script.ts';
import tapSource from './tap.ts?raw';

/** For each script that it is sent with a port, the frame starts a worker, and relays between the two. */
const RELAY = `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline' blob:">
<script>
onmessage = ({ source, data, ports: [port] }) => {
  if (source !== parent) return;
  const address = URL.createObjectURL(new Blob([data], { type: 'text/javascript' }));
  const worker = new Worker(address);
  worker.onmessage = ({ data }) => port.postMessage({ data });
  worker.onerror = (event) => {
    event.preventDefault();
    port.postMessage({ error: { message: event.message, filename: event.filename, lineno: event.lineno } });
  };
  port.onmessage = ({ data }) => {
    if (data) return worker.postMessage(data.data);
    worker.terminate();
    // No sooner, or WebKit refuses every blob that the worker goes on to import.
    URL.revokeObjectURL(address);
    port.close();
  };
};
</script>`;

const frame = html('iframe', { sandbox: 'allow-scripts', srcdoc: RELAY, title: 'Program sandbox', hidden: '' });
const frameLoaded = new Promise((resolve) => frame.addEventListener('load', resolve));
document.body.append(frame);

// `mount` gives a worker only so long to start, so the slow steps are done before the page makes any.
const [library] = await Promise.all([fetchStandalone('webcurses.js').catch((error: Error) => error), frameLoaded]);

/** A module that exports all that the package does, with its functions tapped. */
function tapped(options: TapOptions): Compiled {
  const functions = [...api].filter(([, [{ kind }]]) => kind === 'function').map(([name]) => name);
  const exports = `export const { ${functions} } = tap(curses, ${JSON.stringify(options)});`;
  return ["import * as curses from '", "'; export * from '", `';\n${stripTypes(tapSource)}\n${exports}`];
}

/** Stands in this page for a worker in the sandbox. Its events go to listeners, and never to the `on…` properties. */
export class SandboxedWorker extends EventTarget {
  /** Resolves at the worker's first word. Until its modules have loaded, nothing there hears a message. */
  readonly loaded = new Promise((resolve) => this.addEventListener('message', resolve, { once: true }));
  private readonly port: MessagePort;

  constructor(program: Compiled, options: TapOptions) {
    super();
    if (library instanceof Error) throw library;
    const { port1, port2 } = new MessageChannel();
    this.port = port1;
    port1.onmessage = ({ data: { data, error } }) =>
      this.dispatchEvent(error === undefined ? new MessageEvent('message', { data }) : new ErrorEvent('error', error));
    frame.contentWindow?.postMessage(workerScript([[library], tapped(options), program]), '*', [port2]);
  }

  postMessage(data: unknown): void {
    this.port.postMessage({ data });
  }

  terminate(): void {
    this.port.onmessage = null;
    this.port.postMessage(null);
  }
}
