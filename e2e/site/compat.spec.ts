// What browsers are sent must suit the oldest that are supported. `npm run types` checks which of their API is used.
import { readdirSync, readFileSync } from 'node:fs';
import { hasNewerSyntax, newerStyles } from '../../scripts/compat/styles.mjs';
import { expect, test } from '../support/fixtures.ts';

function read(folder: string, ending: string) {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith(ending));
  expect(names, `${ending} files in ${folder}`).not.toEqual([]);
  return names.map((name) => ({ name, text: readFileSync(`${folder}/${name}`, 'utf8') }));
}

test('the stylesheets use nothing newer than the oldest browsers', () => {
  // The package holds its stylesheets as they are written, while Vite rewrites the site's.
  for (const { name, text } of [...read('src/page', '.css'), ...read('dist-site', '.css')]) {
    expect.soft(newerStyles(text), name).toEqual([]);
    expect.soft(hasNewerSyntax(text, 'css'), name).toBe(false);
  }
});

test('the scripts have no syntax newer than the oldest browsers', () => {
  const scripts = [...read('dist/standalone', '.js'), ...read('dist-site/assets', '.js')];
  expect(scripts.filter(({ text }) => hasNewerSyntax(text, 'js')).map(({ name }) => name)).toEqual([]);
});
