import type { Language } from '../language.ts';
import type { Lesson } from './lesson.ts';

const ENDINGS = { ts: 'ts', c: 'c', python: 'py' };

const programs = import.meta.glob<string>('./programs/*/*', { query: '?raw', import: 'default', eager: true });

export const starter = (id: string, language: Language): string =>
  programs[`./programs/${language}/${id}.${ENDINGS[language]}`];

export const solution = ({ id, solutions }: Lesson, language: Language): string =>
  (solutions[language] ?? []).reduce((code, [before, after]) => code.replace(before, after), starter(id, language));
