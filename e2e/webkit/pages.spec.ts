import { readFileSync } from 'node:fs';
import { pages } from '../site/pages.ts';
import { expect, test } from '../support/webkit.ts';

/** Something that each page shows only once its script has worked, and where. By default that is on its terminal. */
const signs = {
  'index.html': ['Hello from a worker.'],
  'blocks.html': ['READY'],
  'dashboard.html': ['Hosts: 12'],
  'dungeon.html': ['The Last Lantern'],
  'editor.html': ['# A small editor'],
  'lab.html': ['Newline gave OK'],
  'playground.html': ['Aquarium'],
  'tutorial.html': ['Hello, terminal!'],
  'guides.html': ['Embedding', 'article'],
  'guide-embedding.html': ['The session', 'article'],
  'reference.html': ['leaveok', '#manual'],
};

/** WebDriver cannot read the console, so the page itself notes its errors and the files that it could not load. */
const RECORDER = `<script>
  window.faults = [];
  addEventListener('error', ({ message, target }) => faults.push(message ?? target.outerHTML), true);
  addEventListener('unhandledrejection', ({ reason }) => faults.push(String(reason)));
  console.error = (...parts) => faults.push(parts.join(' '));
</script>`;

for (const name of pages) {
  test(`${name} runs with no error, and does not scroll sideways`, async ({ webkit, serve }) => {
    const files = { [`/${name}`]: readFileSync(`dist-site/${name}`, 'utf8').replace('<head>', `<head>${RECORDER}`) };
    await webkit.goto(`${await serve({ files, folders: { '/': 'dist-site' } })}/${name}`);
    await webkit.shows(...(signs[name] ?? [/\w/]));
    expect(await webkit.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
    expect(await webkit.evaluate(() => window.faults)).toEqual([]);
  });
}
