// The rules of docs/architecture.md that the compiler cannot see.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

const LAYERS = `cells terminfo refresh input screen curses panel menu form process c python worker node page playground
  cli site`.split(/\s+/);

const sources = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => /(?<!\.test|\.d)\.ts$/.test(path));

/** What each source file imports from the project, and whether that is only types. */
const imports = new Map(
  sources.map((path) => {
    const statements = readFileSync(`src/${path}`, 'utf8').matchAll(
      /^(?:import|export) (type )?[^;']*'(\.[^']+\.ts)';/gm,
    );
    return [path, [...statements].map(([, type, name]) => ({ target: posix.join(path, '..', name), type: !!type }))];
  }),
);

const layerOf = (path) => LAYERS.indexOf(path.split('/')[0]);

test('imports point up the list of layers', () => {
  expect(sources.filter((path) => layerOf(path) < 0)).toEqual([]);
  const downward = [...imports].flatMap(([path, all]) =>
    all.filter(({ target }) => layerOf(target) > layerOf(path)).map(({ target }) => `${path} imports ${target}`),
  );
  expect(downward).toEqual([]);
});

test('no files load each other in a circle', () => {
  const cleared = new Set();
  const circles = [];
  function visit(trail) {
    const path = trail.at(-1);
    if (trail.indexOf(path) < trail.length - 1) circles.push(trail.slice(trail.indexOf(path)).join(' > '));
    else if (!cleared.has(path))
      for (const { target, type } of imports.get(path) ?? []) if (!type) visit([...trail, target]);
    cleared.add(path);
  }
  for (const path of sources) visit([path]);
  expect(circles).toEqual([]);
});
