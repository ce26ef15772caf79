import { basics } from './basics.ts';
import type { Lesson } from './lesson.ts';
import { libraryLessons } from './libraries.ts';
import { optionLessons } from './options.ts';
import { windowLessons } from './windows.ts';

export const parts: readonly { readonly title: string; readonly lessons: readonly Lesson[] }[] = [
  { title: 'First steps', lessons: [...basics, ...windowLessons] },
  { title: 'Output options', lessons: optionLessons },
  { title: 'Libraries', lessons: libraryLessons },
];

export const lessons: readonly Lesson[] = parts.flatMap((part) => part.lessons);
