import { CTRL_C } from '../screen/input-queue.ts';
import type { Tty } from '../screen/tty.ts';
import { controlFlow } from './flow.ts';
import type { Start, ToPage, ToWorker } from './messages.ts';

export const post = (message: ToPage): void => postMessage(message);

function subscribe<Listener>(listeners: Set<Listener>, listener: Listener): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** The page's terminal, as seen from a worker. */
export function openTty({ rows, cols, baud }: Start): Tty {
  const readers = new Set<(bytes: Uint8Array) => void>();
  const resizers = new Set<(rows: number, cols: number) => void>();
  const drainers = new Set<() => void>();
  const flow = controlFlow(baud, () => {
    for (const drainer of drainers) drainer();
  });
  /** What was typed before this time is no longer wanted. The page and its worker share no other clock. */
  let droppedAt = 0;
  let isRaw = false;

  const tty = {
    rows,
    cols,
    baud,
    get congested() {
      return flow.congested();
    },
    write(bytes) {
      flow.write(bytes.length);
      post({ curses: 'output', bytes });
    },
    onInput: (listener) => subscribe(readers, listener),
    onResize: (listener) => subscribe(resizers, listener),
    onDrain: (listener) => subscribe(drainers, listener),
    setRaw(raw) {
      if (raw !== isRaw) post({ curses: 'raw', raw });
      isRaw = raw;
    },
    dropTyped() {
      droppedAt = Date.now();
    },
  } satisfies Tty;

  addEventListener('message', ({ data }: MessageEvent<ToWorker | null>) => {
    if (data?.curses === 'input') {
      const { bytes, at = Infinity } = data;
      const dropped = at < droppedAt && droppedAt <= Date.now();
      // Outside raw mode Ctrl-C is not input, and no flush takes it back.
      const kept = dropped ? bytes.filter((byte) => byte === CTRL_C && !isRaw) : bytes;
      for (const reader of readers) reader(kept);
      if (bytes.includes(CTRL_C)) post({ curses: 'answered' });
    } else if (data?.curses === 'resize') {
      tty.rows = data.rows;
      tty.cols = data.cols;
      for (const resizer of resizers) resizer(data.rows, data.cols);
    } else if (data?.curses === 'shown') {
      flow.shown(data.cost);
    } else if (data?.curses === 'seen') {
      flow.setSeen(data.seen);
    }
  });
  return tty;
}
