import { readdirSync } from 'node:fs';

/** The names of the pages of the built site. One guide stands for all: guides.spec.ts checks the others. */
export const pages = readdirSync('dist-site').filter((name) => /^(?!guide-).*\.html$|^guide-embedding/.test(name));
