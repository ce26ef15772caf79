import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from '../support/fixtures.ts';
import { exampleFiles, expectProgramToAnswer, plainPolicy as policy } from './examples.ts';

test.use({ webgl: true });

const example = exampleFiles('embedding', 'Plain HTML');
const read = (name) => readFileSync(`dist/standalone/${name}`, 'utf8');

/** Opens the example, with the library and the program on a second origin. */
async function open(page, serve, pagePolicy?) {
  const cdn = await serve({
    folders: { '/': 'dist/standalone' },
    files: { '/hello.js': example['hello.js'] },
    headers: { 'access-control-allow-origin': '*' },
  });
  const here = (text) => text.replaceAll('https://cdn.example', cdn);
  const headers = pagePolicy ? { 'content-security-policy': here(pagePolicy) } : {};
  await page.addInitScript(() => {
    window.violations = [];
    addEventListener('securitypolicyviolation', (event) => window.violations.push(event.effectiveDirective));
  });
  await page.goto(await serve({ files: { '/index.html': here(example['index.html']) }, headers }));
}

const expectHello = (page) => expectProgramToAnswer(page, 'press q to quit:', 'press q to quit: x');
const violations = (page) => page.evaluate(() => window.violations);

test('two lines of HTML run a program from a second origin @firefox', async ({ page, serve }) => {
  expect(example['index.html'].match(/^<\w/gm)).toHaveLength(2);
  await open(page, serve);
  await expectHello(page);
  await page.keyboard.press('q');
  expect(await page.evaluate(() => document.querySelector('curses-terminal').session.exited)).toBe(0);
});

test('the documented Content-Security-Policy is enough @firefox', async ({ page, serve }) => {
  expect(policy).not.toContain('unsafe-eval');
  await open(page, serve, policy);
  await expectHello(page);
  // Firefox counts its own request for the page's icon.
  expect((await violations(page)).filter((directive) => directive !== 'img-src')).toEqual([]);
});

for (const directive of policy.match(/(?<=; )[^;]+/g)) {
  test(`the policy needs ${directive}`, async ({ page, serve }) => {
    await open(page, serve, policy.replace(`; ${directive}`, ''));
    await expect.poll(async () => `${await violations(page)}`).toContain(directive.split(' ')[0]);
  });
}

test('the page file is at most 140 KB gzipped', () => {
  expect(gzipSync(read('element.js')).length).toBeLessThanOrEqual(140_000);
});

for (const [file, licences] of Object.entries({
  'element.js': ['LICENSE', 'node_modules/@xterm/xterm/LICENSE', 'node_modules/@xterm/addon-webgl/LICENSE'],
  'webcurses.js': ['LICENSE'],
})) {
  test(`${file} starts with the licence notices of what it holds`, () => {
    const [banner] = read(file).match(/^\/\*!.*?\*\//s);
    expect(banner).toContain('Permission is hereby granted');
    for (const licence of licences) {
      for (const line of readFileSync(licence, 'utf8').match(/^Copyright.*/gm)) expect(banner).toContain(line);
    }
  });
}

test('the worker file has every name of the modules, each constant with its own value', async () => {
  const load = (name) => import(`../../dist/${name}.js`);
  const standalone = await load('standalone/webcurses');
  const modules = await Promise.all(['index', 'panel', 'menu', 'form', 'terminfo', 'run'].map(load));
  expect(Object.keys(standalone).sort()).toEqual([...new Set(modules.flatMap(Object.keys))].sort());
  for (const module of modules) {
    const constants = Object.entries(module).filter(([, value]) => typeof value === 'number');
    expect({ ...standalone }).toMatchObject(Object.fromEntries(constants));
  }
});
