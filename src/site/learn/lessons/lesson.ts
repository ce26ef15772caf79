import type { Exercise } from 'webcurses/playground';
import type { Language } from '../language.ts';

export interface Lesson {
  /** Names the lesson in its address and its draft, so it never changes. */
  readonly id: string;
  readonly title: string;
  /** The lesson's name in the contents. */
  readonly label: string;
  /**
   * HTML. A `<code>` that holds a name from the API becomes a link to the reference. An element with `data-in="ts c"`
   * shows only in those languages, and one with `data-python="name"` has that text in Python.
   */
  readonly text: string;
  /** The options that the program can be run without and with, side by side. */
  readonly compare?: readonly string[];
  /** The line speed to start at; without it there is no limit. */
  readonly baud?: number;
  /** HTML: what the exercise asks for. */
  readonly task: string;
  /** HTML. */
  readonly hint: string;
  /** For each language that has the lesson: pieces of its starter, `programs/LANGUAGE/ID.*`, each with what replaces it. */
  readonly solutions: Partial<Record<Language, readonly (readonly [before: string, after: string])[]>>;
  readonly check: Exercise;
}
