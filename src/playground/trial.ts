// Holds a running program to an exercise. Nothing here needs a browser.
import { encodeKey } from '../node/key-names.ts';
import { requireProfile } from '../terminfo/profiles.ts';
import type { Exercise, Frame, Trial, Verdict } from './exercise.ts';
import { decode } from './wire/decode.ts';
import type { Recording } from './wire/recording.ts';

/** A running program, as far as a trial needs it. */
export interface Player {
  readonly recording: Recording;
  send(text: string): void;
  /** Waits until the program wants a key and all its output is recorded. Throws, in words for the reader, if not. */
  settled(): Promise<void>;
}

export const notYet = (complaint: string): Verdict => ({ passed: false, message: `Not yet. ${complaint}` });

function trialOf(player: Player): Trial {
  const { recording } = player;
  const { history, terminal, term } = recording;

  async function type(text: string): Promise<Frame[]> {
    const before = history.newest?.number ?? 0;
    player.send(text);
    await player.settled();
    return history.frames.filter(({ number }) => number > before);
  }

  return {
    screen: () => recording.picture(),
    frames: () => history.frames,
    type,
    press: (key, times = 1) =>
      type(encodeKey(key, requireProfile(term), terminal.modes.applicationCursorKeysMode).repeat(times)),
    sequences: (frames) => frames.flatMap(({ output }) => decode(output, term, terminal.rows)),
  };
}

export async function judge(player: Player, exercise: Exercise): Promise<Verdict> {
  try {
    await player.settled();
    const complaint = await exercise(trialOf(player));
    return complaint ? notYet(complaint) : { passed: true, message: 'Solved!' };
  } catch (error) {
    return notYet(error instanceof Error ? error.message : `${error}`);
  }
}
