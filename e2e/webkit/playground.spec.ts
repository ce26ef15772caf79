import { allBlocks, article } from '../playground/article.ts';
import { expect, test } from '../support/webkit.ts';

test("an article's C is compiled and run, and its Python runs or says that it needs JSPI", async ({
  webkit,
  serve,
}) => {
  const run = (id: string) => webkit.evaluate((id) => void document.getElementById(id).run(), id);
  await webkit.goto(await serve(article(allBlocks)));
  await run('c');
  await expect.poll(() => webkit.text('.webcurses-text, .problem'), { timeout: 250_000 }).toMatch(/\w/);
  await webkit.shows('c 5', '.webcurses-text, .problem');
  await webkit.click('.host');
  await webkit.press('x');
  await webkit.shows('c 6');

  await run('python');
  if (await webkit.evaluate(() => 'Suspending' in WebAssembly)) await webkit.shows('python 5');
  else await webkit.shows("Python needs WebAssembly's JSPI", '.problem');
});
