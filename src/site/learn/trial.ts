// What an exercise's check can do with the reader's program: type at it, and look at the real screen and bytes.
import type { Run } from './run.ts';
import { decode, type Sequence } from './wire/decode.ts';
import type { Frame } from './wire/history.ts';
import type { Picture } from './wire/picture.ts';

const arrows = { Up: 'A', Down: 'B', Right: 'C', Left: 'D' };

export interface Trial {
  screen(): Picture;
  frames(): readonly Frame[];
  /** Types `text`, waits until the program has answered, and gives the frames of the answer. */
  type(text: string): Promise<Frame[]>;
  press(key: keyof typeof arrows | 'Backspace', times?: number): Promise<Frame[]>;
  sequences(frames: readonly Frame[]): Sequence[];
}

/** Waits until the program first asks for a key. This and the trial's own calls throw if it never does. */
export async function startTrial(run: Run): Promise<Trial> {
  const { history, terminal } = run;
  await run.settled();

  async function type(text: string): Promise<Frame[]> {
    const before = history.newest?.number ?? 0;
    run.send(text);
    await run.settled();
    return history.frames.filter(({ number }) => number > before);
  }

  return {
    screen: () => run.picture(),
    frames: () => history.frames,
    type,
    press(key, times = 1) {
      const prefix = terminal.modes.applicationCursorKeysMode ? '\x1bO' : '\x1b[';
      return type((key === 'Backspace' ? '\x7f' : prefix + arrows[key]).repeat(times));
    },
    sequences: (frames) => frames.flatMap(({ output }) => decode(output, run.term, terminal.rows)),
  };
}
