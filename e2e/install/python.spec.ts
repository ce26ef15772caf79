import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '../support/fixtures.ts';
import { withDevServer } from './dev-server.ts';
import { codeBlocks } from './examples.ts';
import { addFolder, execute, test, tool } from './project.ts';

test('the documented worker file runs Python under Vite, in development and built', async ({
  page,
  fromTarball,
  serve,
}) => {
  const folder = addFolder(fromTarball, {
    'index.html': '<div id="box" style="height: 300px"></div><script type="module" src="main.js"></script>',
    'main.js': `import { mount } from 'webcurses/page';
      const worker = () => new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
      window.exited = mount(document.getElementById('box'), { worker }).exited;`,
    'worker.js': codeBlocks('python', 'In your own page')[1],
    'game.py': 'import curses\nraise SystemExit(curses.wrapper(lambda screen: 42))',
  });
  // A copy in the project's own node_modules leaves the shared install as one that lacks Pyodide.
  cpSync(join(fromTarball, 'node_modules/webcurses'), join(folder, 'node_modules/webcurses'), { recursive: true });
  cpSync('node_modules/pyodide', join(folder, 'node_modules/pyodide'), { recursive: true });
  const expectExit = async (url: string) => {
    await page.goto(url);
    await expect.poll(() => page.evaluate('window.exited').catch(String), { timeout: 90_000 }).toBe(42);
  };
  await withDevServer(folder, [tool('vite')], expectExit);
  await execute(folder, tool('vite'), 'build');
  await expectExit(await serve({ folders: { '/': `${folder}/dist` } }));
});
