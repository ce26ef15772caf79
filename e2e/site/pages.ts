import { readdirSync } from 'node:fs';

/** The names of all the pages of the built site. */
export const pages = readdirSync('dist-site').filter((name) => name.endsWith('.html'));
