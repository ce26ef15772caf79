// What an author's exercise can do with the reader's program.
import type { Cell, Cursor } from '../node/emulator.ts';

/** A copy of what the terminal showed at one moment. Rows and columns count from 0. */
export interface Screen {
  readonly rows: number;
  readonly cols: number;
  readonly cursor: Readonly<Cursor>;
  /** The text of row `y`, without the blanks at its end. */
  line(y: number): string;
  /** All the rows, as one string. */
  text(): string;
  /** The first place from which `text` can be read along a row. */
  find(text: string): { readonly y: number; readonly x: number } | undefined;
  /** The character in one place, with its colours and attributes. */
  cell(y: number, x: number): Cell;
}

/** One write to the terminal, or in a flood several, and the screen after it. */
export interface Frame {
  readonly output: string;
  readonly bytes: number;
  readonly screen: Screen;
}

/** A control sequence, or a run of printed characters. */
export interface Sequence {
  readonly source: string;
  /** A capability's name; `text` for printed characters, and `?` for what the profile does not describe. */
  readonly name: string;
  /** The name with its parameters, as in `cup(4, 0)`. */
  readonly label: string;
  readonly meaning: string;
}

/** The reader's program, freshly started and waiting for a key. The members may be taken apart from the object. */
export interface Trial {
  /** What the terminal shows now. */
  screen(): Screen;
  /** The latest 200 frames. */
  frames(): readonly Frame[];
  /** Types `text`, waits until the program wants another key, and gives the frames of its answer. */
  type(text: string): Promise<Frame[]>;
  /** The same for a key that is named as in `webcurses/testing`, such as `ArrowUp` or `Control+a`. */
  press(key: string, times?: number): Promise<Frame[]>;
  /** What the frames sent, named by the profile's capabilities. */
  sequences(frames: readonly Frame[]): Sequence[];
}

/** Plays the reader's program, and says what is still wrong, or nothing if it passes. */
export type Exercise = (trial: Trial) => string | undefined | Promise<string | undefined>;

/** What came of checking an exercise. */
export interface Verdict {
  readonly passed: boolean;
  /** In words for the reader. */
  readonly message: string;
}
