// Readers' programs are compiled and run in workers that a sandboxed frame starts. The frame has no origin, so they can
// reach neither the page nor its storage, and the frame's policy keeps them off the network. The terminal stays here.
import { html } from './dom.ts';

/**
 * A worker's own script. It is sent a module of workers/ as text, and a job for that module's `start`. It is a classic
 * script, because a frame with no origin cannot start a module worker from a blob.
 */
const STARTER = `addEventListener('unhandledrejection', (event) => reportError(event.reason));
addEventListener('message', ({ data: { script, job } }) => {
  const address = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  import(address).then(({ start }) => start(job)).catch(reportError);
}, { once: true });`;

/**
 * For each port that it is sent, the frame starts a worker, and relays between the two. It never revokes the starter's
 * address, after which WebKit would refuse every blob that a worker goes on to import.
 */
const RELAY = `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval' blob:">
<script>
const starter = URL.createObjectURL(new Blob([${JSON.stringify(STARTER)}], { type: 'text/javascript' }));
onmessage = ({ source, ports: [port] }) => {
  if (source !== parent) return;
  const worker = new Worker(starter);
  worker.onmessage = ({ data }) => port.postMessage({ data });
  worker.onerror = (event) => {
    event.preventDefault();
    port.postMessage({ error: { message: event.message, filename: event.filename, lineno: event.lineno } });
  };
  port.onmessage = ({ data }) => {
    if (data) return worker.postMessage(data.data);
    worker.terminate();
    port.close();
  };
};
parent.postMessage('ready', '*');
</script>`;

/** How long the frame's script may take to answer once the frame has loaded, in milliseconds. */
const PATIENCE = 10_000;

const REFUSED =
  "The page's Content-Security-Policy does not let the sandbox start. It needs script-src 'unsafe-inline' 'wasm-unsafe-eval' blob:.";

let frame: HTMLIFrameElement | undefined;
let opened: Promise<void>;

/** Adds the frame to the page, unless it is there. Some sites replace the whole body as they navigate. */
export function openSandbox(): Promise<void> {
  if (frame?.isConnected) return opened;
  const made = html('iframe', { sandbox: 'allow-scripts', srcdoc: RELAY, title: 'Program sandbox' });
  made.style.display = 'none';
  frame = made;
  opened = new Promise((resolve, reject) => {
    addEventListener('message', ({ source }) => source === made.contentWindow && resolve());
    made.addEventListener('load', () => setTimeout(() => reject(new Error(REFUSED)), PATIENCE));
  });
  document.body.append(made);
  return opened;
}

/** What a worker runs: the text of a module of workers/, and the argument of its `start`. */
export interface Launch {
  readonly script: string;
  readonly job: object;
}

/** Stands in this page for a worker in the open sandbox. Its events go to listeners, never to the `on…` properties. */
export class SandboxedWorker extends EventTarget {
  /** Resolves at the worker's first word. Until its module has loaded, nothing there hears a message. */
  readonly loaded = new Promise((resolve) => this.addEventListener('message', resolve, { once: true }));
  private readonly frame = frame;
  private readonly port: MessagePort;

  constructor({ script, job }: Launch) {
    super();
    const { port1, port2 } = new MessageChannel();
    this.port = port1;
    port1.onmessage = ({ data: { data, error } }) =>
      this.dispatchEvent(error === undefined ? new MessageEvent('message', { data }) : new ErrorEvent('error', error));
    this.frame?.contentWindow?.postMessage(null, '*', [port2]);
    this.postMessage({ script, job });
  }

  /** Whether the worker has gone with its frame. */
  get isLost(): boolean {
    return this.frame !== frame;
  }

  postMessage(data: unknown): void {
    this.port.postMessage({ data });
  }

  terminate(): void {
    this.port.onmessage = null;
    this.port.postMessage(null);
  }
}
