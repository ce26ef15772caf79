import entries, { type ApiEntry } from 'virtual:api';

/** The entry points that a program may import. The others are for pages and for tests. */
export const modules = ['webcurses', 'webcurses/run', 'webcurses/panel', 'webcurses/menu', 'webcurses/form'];

/** What those entry points export, by name. A name that several export is listed for each. */
export const api = new Map<string, ApiEntry[]>();
for (const module of modules) {
  for (const item of entries.filter(({ entry }) => entry === module)) {
    api.set(item.name, [...(api.get(item.name) ?? []), item]);
  }
}
