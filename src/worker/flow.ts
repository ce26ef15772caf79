// Flow control: how far the terminal is behind the program, measured in `writeCost`.
//
// The page acknowledges what it has shown. While too much is outstanding the line is congested, and the engine gathers
// updates into one. A program that never awaits cannot hear acknowledgements, so for as long as its event loop stands
// still, the backlog is taken to drain in real time, a pace that the page can always keep. Other output (a bell, a
// mode) can be neither merged nor dropped: past a limit it holds the program up, as a write to a full terminal does.
//
// A terminal that nobody sees is also congested for a rest after each write, so that it takes a few updates a second.
// A program that never awaits gets no rests, since it could not hear that the terminal is seen again.
import { writeCost } from './messages.ts';

/** An event loop that has not turned for this many milliseconds is standing still. */
const STANDSTILL = 20;
/** How many writes may be made during one congestion before they have to wait. */
const OVERDRAFT = 300;
/** A rest in milliseconds, and how many writes after a quiet spell need none, such as a message before a long task. */
const REST = 250;
const BURST = 3;

export interface Flow {
  congested(): boolean;
  /** Accounts for a write, first waiting if it must. */
  write(length: number): void;
  /** Takes an acknowledgement. */
  shown(cost: number): void;
  setSeen(seen: boolean): void;
}

/** `onDrain` is called when congestion may have ended. */
export function controlFlow(baud?: number, onDrain?: () => void): Flow {
  // A terminal driver's 4 KB buffer, but between one and two seconds' worth.
  const limit = Math.min(Math.max(writeCost(4096, baud), 1000), 2000);
  let written = 0;
  let drained = 0;
  let overdrawn = 0;
  let busySince = 0;
  let standing = false;
  let seen = true;
  let restUntil = 0;
  let willWake = false;

  /** Notices a standstill, and drains the backlog for as long as it has lasted. */
  function watchEventLoop(): void {
    const now = performance.now();
    if (!busySince) {
      busySince = now;
      setTimeout(() => {
        busySince = 0;
        standing = false;
      });
    } else if (now - busySince > STANDSTILL) {
      drained = Math.min(written, drained + now - busySince);
      busySince = now;
      standing = true;
    }
  }

  function behind(): boolean {
    // The usual case, and on the path of every key's echo, so it sets no timer.
    if (written - drained < limit / 2) return false;
    watchEventLoop();
    return written - drained > limit;
  }

  function resting(): boolean {
    const left = seen ? 0 : restUntil - performance.now();
    if (left <= 0) return false;
    watchEventLoop();
    if (!willWake) setTimeout(wake, Math.ceil(left));
    willWake = true;
    return !standing;
  }

  function wake(): void {
    willWake = false;
    drain();
  }

  const congested = (): boolean => behind() || resting();

  function drain(): void {
    if (!congested()) onDrain?.();
  }

  return {
    congested,
    write(length) {
      const cost = writeCost(length, baud);
      if (!behind()) overdrawn = 0;
      // Waiting twice the write's time lets the backlog shrink, so that updates get their turn again.
      else if (++overdrawn > OVERDRAFT) for (const end = performance.now() + 2 * cost; performance.now() < end; );
      written += cost;
      if (seen) return;
      const now = performance.now();
      restUntil = Math.min(Math.max(restUntil, now - BURST * REST), now) + REST;
    },
    shown(cost) {
      drained = Math.max(drained, cost);
      drain();
    },
    setSeen(value) {
      seen = value;
      drain();
    },
  };
}
