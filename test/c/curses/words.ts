import { readFileSync } from 'node:fs';

/** The words of a list in this folder, without its comments. */
export const wordsOf = (name) =>
  readFileSync(new URL(name, import.meta.url), 'utf8')
    .replace(/^#.*/gm, '')
    .trim()
    .split(/\s+/);
