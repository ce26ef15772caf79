import { siteWith } from '../python/site.ts';
import { expect, test } from '../support/webkit.ts';

test('a browser without JSPI is told which versions have it, before the interpreter is fetched', async ({
  webkit,
  serve,
}) => {
  const { files, folders } = siteWith('src="main.py"', { '/main.py': 'print("ready")' });
  // With the interpreter out of reach, an attempt to fetch it would give another message.
  await webkit.goto(await serve({ files, folders: { '/lib/': folders['/lib/'] } }));
  expect(await webkit.evaluate(() => 'Suspending' in WebAssembly)).toBe(false);
  await expect
    .poll(() => webkit.evaluate(() => window.heard[0]?.error.message))
    .toMatch(/JSPI.*Chrome.*137.*Firefox.*Safari from 27/);
  await expect.poll(() => webkit.evaluate(() => window.shown())).toContain("Python needs WebAssembly's JSPI");
});
