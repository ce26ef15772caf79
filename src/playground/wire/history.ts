import type { Frame as PublicFrame } from '../exercise.ts';
import type { Cause } from '../workers/notes.ts';
import type { Picture, Span } from './picture.ts';

const MAX_FRAMES = 200;
const MAX_BYTES = 1_000_000;
/** Copying the screen takes longer than a short update, so past a burst a frame is kept only every few milliseconds. */
const BURST = 300;
const INTERVAL = 8;

/** A frame, with what the inspector shows of it. */
export interface Frame extends PublicFrame {
  /** Counts from 1 at the start of the run. */
  readonly number: number;
  readonly writes: number;
  /** That of the last write. */
  readonly cause: Cause;
  readonly screen: Picture;
  readonly changes: readonly Span[];
}

/** The latest frames of a run: at most 200, and at most 1 MB of output unless the newest alone is more. */
export class History {
  readonly frames: Frame[] = [];
  /** Counts the forgotten frames too. */
  totalBytes = 0;
  private keptBytes = 0;
  private readonly copyScreen: () => Picture;
  private readonly onFrame: () => void;
  /** The writes that are in no frame yet. */
  private pending?: Pick<Frame, 'output' | 'writes' | 'cause'>;
  /** When the frames so far would end, if each took an interval. */
  private bookedUntil = 0;

  constructor(copyScreen: () => Picture, onFrame: () => void) {
    this.copyScreen = copyScreen;
    this.onFrame = onFrame;
  }

  get newest(): Frame | undefined {
    return this.frames.at(-1);
  }

  /** Records a write that the terminal has just shown. */
  add(output: string, cause: Cause): void {
    const before = this.pending;
    this.pending = { output: (before?.output ?? '') + output, writes: (before?.writes ?? 0) + 1, cause };
    if (this.bookedUntil < performance.now() + BURST * INTERVAL) this.flush();
    else if (!before) setTimeout(() => this.flush(), INTERVAL);
  }

  /** Makes a frame of the pending writes. */
  flush(): void {
    if (!this.pending) return;
    const { newest, pending } = this;
    const screen = this.copyScreen();
    const bytes = new TextEncoder().encode(pending.output).length;
    const changes = screen.changesSince(newest?.screen);
    this.frames.push({ ...pending, number: (newest?.number ?? 0) + 1, bytes, screen, changes });
    this.pending = undefined;
    this.bookedUntil = Math.max(this.bookedUntil, performance.now()) + INTERVAL;
    this.totalBytes += bytes;
    this.keptBytes += bytes;
    while (this.frames.length > MAX_FRAMES || (this.keptBytes > MAX_BYTES && this.frames.length > 1)) {
      this.keptBytes -= (this.frames.shift() as Frame).bytes;
    }
    this.onFrame();
  }

  /** The kept frame whose number is nearest to `number`. */
  nearest(number: number): Frame | undefined {
    return this.frames.find((frame) => frame.number >= number) ?? this.newest;
  }
}
