import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build as esbuild } from 'esbuild';
import { rolldown } from 'rolldown';
import { expect } from '../support/fixtures.ts';
import { exampleFiles } from './examples.ts';
import { addFolder, execute, test, tool } from './project.ts';

const subpaths = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).exports);
const entryPoints = subpaths.filter((path) => !path.endsWith('.json')).map((path) => path.replace('.', 'webcurses'));

test('publint and attw find nothing', async ({ tarball }) => {
  expect(await execute('.', tool('publint'), 'run', '--strict', tarball)).toContain('All good');
  await execute('.', tool('attw'), tarball);
});

test('the tarball and the git URL install the same files, and only the package', ({ fromTarball, fromGit }) => {
  const list = (project, options?) => readdirSync(`${project}/node_modules/webcurses`, options).sort();
  expect(list(fromGit, { recursive: true })).toEqual(list(fromTarball, { recursive: true }));
  expect(list(fromTarball)).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
});

test('the lock file names no registry', () => {
  expect(readFileSync('package-lock.json', 'utf8')).not.toContain('"resolved"');
});

test('a server can import every entry point, and is left as it was', async ({ fromTarball }) => {
  const standalone = ['webcurses', 'element'].map((name) => `../node_modules/webcurses/dist/standalone/${name}.js`);
  const script = `
    const globals = () => Object.getOwnPropertyNames(globalThis).join();
    const before = globals();
    for (const name of ${JSON.stringify([...entryPoints, ...standalone])}) await import(name);
    console.log(globals() === before);`;
  expect(await execute(addFolder(fromTarball, { 'all.js': script }), process.execPath, 'all.js')).toBe('true\n');
});

test('all the entry points share one curses', async ({ fromTarball }) => {
  const script = `
    import { doupdate, getch, initscr, newwin, waddstr } from 'webcurses';
    import { new_field, new_form, post_form, set_field_buffer } from 'webcurses/form';
    import { new_item, new_menu, post_menu, set_menu_sub } from 'webcurses/menu';
    import { new_panel, update_panels } from 'webcurses/panel';
    import { launch } from 'webcurses/testing';
    const program = await launch(async () => {
      initscr();
      const field = new_field(1, 5, 0, 0, 0, 0);
      set_field_buffer(field, 0, 'form');
      post_form(new_form([field]));
      const [first, second] = [newwin(1, 9, 1, 0), newwin(1, 9, 2, 0)];
      const menu = new_menu([new_item('menu', '')]);
      set_menu_sub(menu, first);
      post_menu(menu);
      waddstr(second, 'panel');
      [first, second].forEach(new_panel);
      update_panels();
      doupdate();
      await getch();
    });
    console.log(program.text());`;
  const folder = addFolder(fromTarball, { 'shared.js': script });
  expect(await execute(folder, process.execPath, 'shared.js')).toBe('form\n-menu\npanel\n');
});

test('the example of docs/testing.md passes', async ({ fromTarball }) => {
  const folder = addFolder(fromTarball, exampleFiles('testing', 'An example'));
  expect(await execute(folder, tool('vitest'), 'run', '--reporter=tap-flat')).toMatch(/^1\.\.1\nok 1 /m);
});

for (const [module, moduleResolution] of [
  ['nodenext', 'nodenext'],
  ['esnext', 'bundler'],
]) {
  test(`the declarations pass a strict check under ${moduleResolution} resolution`, async ({ fromTarball }) => {
    const compilerOptions = { module, moduleResolution, target: 'es2022', strict: true, types: [], noEmit: true };
    const folder = addFolder(fromTarball, {
      'tsconfig.json': JSON.stringify({ compilerOptions }),
      'log.ts': exampleFiles('embedding', 'Vite')['log.ts'],
      'all.ts': entryPoints.map((name, n) => `export * as entry${n} from '${name}';`).join('\n'),
      'wrong.ts': `import { idlok } from 'webcurses';\nidlok('stdscr', true);`,
    });
    const report = await execute(folder, tool('tsc')).catch(String);
    expect(report.match(/^.*error TS\d+/gm)).toEqual(['wrong.ts(2,7): error TS2345']);
  });
}

test('the declarations keep their doc comments', ({ fromTarball }) => {
  const declarations = readFileSync(
    `${fromTarball}/node_modules/webcurses/dist/types/curses/windows/outopts.d.ts`,
    'utf8',
  );
  expect(declarations).toMatch(/\*\/\nexport declare function leaveok\(/);
});

const bundlers = {
  async esbuild(input) {
    const options = { entryPoints: [input], bundle: true, minify: true, format: 'esm', write: false } as const;
    return (await esbuild(options)).outputFiles[0].text;
  },
  async "Vite's bundler"(input) {
    return (await (await rolldown({ input, platform: 'browser' })).generate({ minify: true })).output[0].code;
  },
};

const hello = `
  import { addstr, getch, initscr } from 'webcurses';
  import { run } from 'webcurses/run';
  run(async () => { initscr(); addstr('Hello'); await getch(); });`;

for (const [name, bundler] of Object.entries(bundlers)) {
  test.describe(`minified by ${name}`, () => {
    const bundle = (project, source) => bundler(`${addFolder(project, { 'entry.js': source })}/entry.js`);
    const gzipped = async (project, source) => gzipSync(await bundle(project, source)).length;

    test('hello world is at most 25 KB gzipped', async ({ fromTarball }) => {
      expect(await gzipped(fromTarball, hello)).toBeLessThanOrEqual(25_000);
    });

    test('all of webcurses is at most 56 KB gzipped', async ({ fromTarball }) => {
      expect(await gzipped(fromTarball, `export * from 'webcurses';`)).toBeLessThanOrEqual(56_000);
    });

    test('a program pays nothing for panels, menus and forms unless it imports them', async ({ fromTarball }) => {
      const libraries = ['panel', 'menu', 'form'].map((library) => `webcurses/${library}`);
      const unused = libraries.map((library, n) => `import * as unused${n} from '${library}';`).join('');
      expect((await bundle(fromTarball, unused + hello)).length).toBe((await bundle(fromTarball, hello)).length);
      const core = readFileSync(`${fromTarball}/node_modules/webcurses/dist/chunks/core.js`, 'utf8');
      expect(core).not.toMatch(/function (new_panel|new_menu|new_form)\(/);
    });
  });
}
