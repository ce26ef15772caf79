import { expect } from '../support/fixtures.ts';
import { withDevServer } from './dev-server.ts';
import { bundledPolicy, codeBlocks, exampleFiles, expectProgramToAnswer } from './examples.ts';
import { addFolder, execute, test, tool } from './project.ts';

const example = exampleFiles('embedding', 'Vite');

async function expectLog(page, url) {
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.goto(url);
  await expectProgramToAnswer(page, 'key 0', 'key 120');
  expect(errors).toEqual([]);
}

const withViteDev = (folder, visit) => withDevServer(folder, [tool('vite')], visit);

const installs = {
  'a tarball': test.extend({ project: ({ fromTarball }, use) => use(fromTarball) }),
  'a git URL': test.extend({ project: ({ fromGit }, use) => use(fromGit) }),
};

for (const [source, test] of Object.entries(installs)) {
  test.describe(`installed from ${source}, the example runs`, () => {
    test('under the Vite dev server', async ({ page, project }) => {
      await withViteDev(addFolder(project, example), (url) => expectLog(page, url));
    });

    test('built by Vite, under the documented Content-Security-Policy', async ({ page, project, serve }) => {
      const folder = addFolder(project, example);
      await execute(folder, tool('vite'), 'build');
      const headers = { 'content-security-policy': bundledPolicy };
      await expectLog(page, await serve({ folders: { '/': `${folder}/dist` }, headers }));
    });

    test('built by esbuild', async ({ page, project, serve }) => {
      const folder = addFolder(project, { ...example, 'main.js': example['main.js'].replace('./log.ts', './log.js') });
      const [command, ...args] = codeBlocks('embedding', 'esbuild')[0].trim().split(' ');
      await execute(folder, tool(command), ...args);
      await expectLog(page, await serve({ folders: { '/': `${folder}/dist` } }));
    });
  });
}

test('the element runs a program from a bundle that is not a module', async ({ page, fromTarball, serve }) => {
  const folder = addFolder(fromTarball, {
    'index.html': '<!doctype html><curses-terminal src="log.js"></curses-terminal><script src="main.js"></script>',
    'main.js': "import 'webcurses/element';",
    'log.ts': example['log.ts'],
  });
  const options = ['--bundle', '--format=iife', '--loader:.html=copy', '--outdir=dist'];
  await execute(folder, tool('esbuild'), 'index.html', 'main.js', 'log.ts', ...options);
  await expectLog(page, await serve({ folders: { '/': `${folder}/dist` } }));
});

test.describe('the React example', () => {
  const files = { ...example, ...exampleFiles('embedding', 'React') };
  const app = `
    import { StrictMode } from 'react';
    import { createRoot } from 'react-dom/client';
    import 'webcurses/element';
    import { Log } from './Log.jsx';
    const root = createRoot(document.getElementById('terminal'));
    root.render(<StrictMode><Log /></StrictMode>);
    window.showElement = (src) => root.render(<StrictMode><curses-terminal src={src} /></StrictMode>);`;

  test('runs one program under StrictMode, and gives way to the element', async ({ page, fromTarball }) => {
    const html = files['index.html'].replace('main.js', 'app.jsx');
    const other = files['log.ts'].replace('`key ', '`code ');
    const folder = addFolder(fromTarball, { ...files, 'index.html': html, 'app.jsx': app, 'other.ts': other });
    await withViteDev(folder, async (url) => {
      await expectLog(page, url);
      await expect.poll(() => page.workers().length).toBe(1);
      await page.evaluate(() => window.showElement('other.ts'));
      await expectProgramToAnswer(page, 'code 0', 'code 120');
      await expect.poll(() => page.workers().length).toBe(1);
    });
  });

  test('renders on a server', async ({ fromTarball }) => {
    const server = `
      import { renderToString } from 'react-dom/server';
      import { Log } from './Log.jsx';
      console.log(renderToString(<Log />));`;
    const folder = addFolder(fromTarball, { ...files, 'server.jsx': server });
    await execute(folder, tool('vite'), 'build', '--ssr', 'server.jsx');
    expect(await execute(folder, process.execPath, 'dist/server.js')).toBe('<div style="height:400px"></div>\n');
  });
});
