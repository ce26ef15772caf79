import type { Exercise } from 'webcurses/playground';

export interface Lesson {
  /** Names the lesson in its address and its draft, so it never changes. */
  readonly id: string;
  readonly title: string;
  /** The lesson's name in the contents. */
  readonly label: string;
  /** HTML. A `<code>` that holds a name from the API becomes a link to the reference. */
  readonly text: string;
  readonly starter: string;
  /** The options that the program can be run without and with, side by side. */
  readonly compare?: readonly string[];
  /** The line speed to start at; without it there is no limit. */
  readonly baud?: number;
  /** HTML: what the exercise asks for. */
  readonly task: string;
  /** HTML. */
  readonly hint: string;
  /** Pieces of the starter, each with what replaces it. Missing imports are added afterwards. */
  readonly solution: readonly (readonly [before: string, after: string])[];
  readonly check: Exercise;
}
