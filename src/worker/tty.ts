import type { Tty } from '../screen/tty.ts';
import { controlFlow } from './flow.ts';
import type { Start, ToPage, ToWorker } from './messages.ts';

export const post = (message: ToPage): void => postMessage(message);

function subscribe<Listener>(listeners: Set<Listener>, listener: Listener): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** The page's terminal, as seen from a worker. */
export function openTty({ rows, cols, baud }: Start, interrupt: () => void): Tty {
  const flow = controlFlow(baud);
  const readers = new Set<(bytes: Uint8Array) => void>();
  const resizers = new Set<(rows: number, cols: number) => void>();
  const drainers = new Set<() => void>();
  const unread: Uint8Array[] = [];

  function deliver(): void {
    if (readers.size) for (const bytes of unread.splice(0)) for (const reader of readers) reader(bytes);
  }

  const tty = {
    rows,
    cols,
    baud,
    interrupt,
    get congested() {
      return flow.congested();
    },
    write(bytes) {
      flow.write(bytes.length);
      post({ curses: 'output', bytes });
    },
    onInput(listener) {
      queueMicrotask(deliver);
      return subscribe(readers, listener);
    },
    onResize: (listener) => subscribe(resizers, listener),
    onDrain: (listener) => subscribe(drainers, listener),
    setRaw: (raw) => post({ curses: 'raw', raw }),
  } satisfies Tty;

  addEventListener('message', ({ data }: MessageEvent<ToWorker | null>) => {
    if (data?.curses === 'input') {
      unread.push(data.bytes);
      deliver();
    } else if (data?.curses === 'resize') {
      tty.rows = data.rows;
      tty.cols = data.cols;
      for (const resizer of resizers) resizer(data.rows, data.cols);
    } else if (data?.curses === 'shown') {
      flow.shown(data.cost);
      if (!flow.congested()) for (const drainer of drainers) drainer();
    }
  });
  return tty;
}
