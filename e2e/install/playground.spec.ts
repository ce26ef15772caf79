import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { allBlocks, article, block, programs, requestsOf, SLOW } from '../playground/article.ts';
import { button, terminal } from '../site/workbench.ts';
import { expect } from '../support/fixtures.ts';
import { addFolder, execute, test, tool } from './project.ts';

/** The least that docs/tutorials.md asks for. */
const POLICY = "default-src 'none'; script-src 'self' 'unsafe-inline' 'wasm-unsafe-eval' blob:; connect-src 'self'";

test('a plain page with the files of `webcurses assets` runs a block in each language', async ({
  page,
  serve,
  fromTarball,
}) => {
  test.slow();
  const library = join(addFolder(fromTarball, {}), 'lib');
  // The command also looks for the compiler and for Pyodide in the current project, and this one has them.
  await execute(resolve('.'), join(fromTarball, 'node_modules/.bin/webcurses'), 'assets', library, '--c', '--python');
  const sizes = readdirSync(library, { recursive: true }).map((name) => statSync(join(library, `${name}`)).size);
  expect(Math.max(...sizes)).toBeLessThan(25_000_000);

  async function play(language: string) {
    const element = page.locator(`#${language}`);
    await button(element, 'Run').click();
    await expect(terminal(element)).toContainText(`${language} 5`, SLOW);
    await terminal(element).click();
    await page.keyboard.press('x');
    await expect(terminal(element)).toContainText(`${language} 6`);
  }

  const requests = requestsOf(page);
  const large = () => requests.splice(0).filter((path) => /\.(bin|wasm|zip|mjs)$/.test(path));
  await page.goto(await serve({ ...article(allBlocks, library), headers: { 'content-security-policy': POLICY } }));
  for (const language of Object.keys(programs)) await play(language);
  const first = large();
  expect(first).toEqual(expect.arrayContaining(['/lib/playground/llvm.0.bin', '/lib/pyodide/pyodide.asm.wasm']));
  expect(first.filter((path) => path.includes('binaryen'))).toEqual([]);

  // The server lets nothing be cached, so this is the element's own doing.
  await page.reload();
  for (const language of ['c', 'python']) await play(language);
  expect(large()).toEqual([]);
});

test('a page that Vite builds runs a block, with the files that `assets` names', async ({
  page,
  serve,
  fromTarball,
}) => {
  const folder = addFolder(fromTarball, {
    'index.html': `<!doctype html><script type="module" src="main.js"></script>${block('ts', 'assets="lib"')}`,
    'main.js': "import 'webcurses/playground';",
  });
  await execute(folder, join(fromTarball, 'node_modules/.bin/webcurses'), 'assets', 'public/lib');
  await execute(folder, tool('vite'), 'build');
  await page.goto(await serve({ folders: { '/': join(folder, 'dist') } }));
  await button(page.locator('#ts'), 'Run').click();
  await expect(terminal(page.locator('#ts'))).toContainText('ts 5', SLOW);
});
