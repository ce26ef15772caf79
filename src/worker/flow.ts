// Flow control: how far the terminal is behind the program, measured in `writeCost`.
//
// The page acknowledges what it has shown. While too much is outstanding the line is congested, and the engine gathers
// updates into one. A program that never awaits cannot hear acknowledgements, so for as long as its event loop stands
// still, the backlog is taken to drain in real time, a pace that the page can always keep. Other output (a bell, a
// mode) can be neither merged nor dropped: past a limit it holds the program up, as a write to a full terminal does.
import { writeCost } from './messages.ts';

/** An event loop that has not turned for this many milliseconds is standing still. */
const STANDSTILL = 20;
/** How many writes may be made during one congestion before they have to wait. */
const OVERDRAFT = 300;

export interface Flow {
  congested(): boolean;
  /** Accounts for a write, first waiting if it must. */
  write(length: number): void;
  /** Takes an acknowledgement. */
  shown(cost: number): void;
}

export function controlFlow(baud?: number): Flow {
  // A terminal driver's 4 KB buffer, but between one and two seconds' worth.
  const limit = Math.min(Math.max(writeCost(4096, baud), 1000), 2000);
  let written = 0;
  let drained = 0;
  let overdrawn = 0;
  let busySince = 0;

  function congested(): boolean {
    // The usual case, and on the path of every key's echo, so it sets no timer.
    if (written - drained < limit / 2) return false;
    const now = performance.now();
    if (!busySince) {
      busySince = now;
      setTimeout(() => {
        busySince = 0;
      });
    } else if (now - busySince > STANDSTILL) {
      drained = Math.min(written, drained + now - busySince);
      busySince = now;
    }
    return written - drained > limit;
  }

  return {
    congested,
    write(length) {
      const cost = writeCost(length, baud);
      if (!congested()) overdrawn = 0;
      // Waiting twice the write's time lets the backlog shrink, so that updates get their turn again.
      else if (++overdrawn > OVERDRAFT) for (const end = performance.now() + 2 * cost; performance.now() < end; );
      written += cost;
    },
    shown(cost) {
      drained = Math.max(drained, cost);
    },
  };
}
