// Given and saved files, through files.c. Its commands: read, write, move, delete, write a big file, and write then
// crash, hang before closing, or be stuck after closing.
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { zipSync } from 'fflate';
import { test as base, expect } from '../support/fixtures.ts';

const FOLDER = 'node_modules/.cache/files-spec';

const test = base.extend<{ origin: string }, { built: string }>({
  built: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use, { workerIndex }) => {
      const folder = `${FOLDER}/${workerIndex}`;
      mkdirSync(folder, { recursive: true });
      execFileSync(process.execPath, ['dist/cli.js', 'cc', 'e2e/page/files.c', '-o', `${folder}/files.wasm`]);
      await use(folder);
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  async origin({ serve, built }, use) {
    const files = {
      '/index.html': '<script type="module" src="/lib/element.js"></script><body>',
      '/map.txt': 'fetched',
    };
    await use(await serve({ files, folders: { '/lib/': 'dist/standalone', '/': built } }));
  },
});

/** Opens the page afresh, with the program running. `more` gives further options, in the page. */
async function open(page: Page, origin: string, more = () => ({})) {
  await page.goto(origin);
  await page.evaluate(`{
    const element = document.createElement('curses-terminal');
    element.options = { src: 'files.wasm', persist: 'notes', rows: 24, cols: 60, ...(${more})() };
    document.body.append(element);
    Object.assign(window, { session: element.session, errors: [] });
    element.addEventListener('error', ({ detail }) => errors.push(detail.message));
  }`);
  const text = () =>
    page.evaluate(() => {
      const { active } = window.session.terminal.buffer;
      return Array.from({ length: 24 }, (_, y) => active.getLine(y).translateToString(true))
        .join('\n')
        .trimEnd();
    });
  const send = (keys: string) => page.evaluate((keys) => window.session.send(keys), keys);
  return {
    text,
    send,
    errors: () => page.evaluate(() => window.errors),
    async answers(command: string, answer = `done ${command.split(' ', 2).join(' ')}`) {
      await expect.poll(text).toContain('ready');
      await send(`${command}\r`);
      await expect.poll(async () => (await text()).split('\n').at(-1)).toBe(answer);
    },
    saved: () =>
      page.evaluate(async () => {
        const files = Object.entries(await window.session.savedFiles());
        return files.map(([path, bytes]) => `${path}=${new TextDecoder().decode(bytes)}`);
      }),
  };
}

test('files come from URLs and contents, and what was changed outlasts a reload until it is cleared @firefox', async ({
  page,
  origin,
}) => {
  const files = () => ({
    files: {
      'maps/1': 'map.txt',
      text: { text: 'written' },
      blob: new Blob(['blob']),
      bytes: Uint8Array.of(65),
      gone: 'x\n',
    },
  });
  let program = await open(page, origin, files);
  for (const answer of ['maps/1=fetched', 'text=written', 'blob=blob', 'bytes=A']) {
    await program.answers(`r ${answer.split('=')[0]}`, answer);
  }
  for (const command of ['w draft new', 'm draft text', 'd gone']) await program.answers(command);

  program = await open(page, origin, files);
  await program.answers('r text', 'text=new');
  await program.answers('r gone', 'gone=none');
  expect(await program.saved()).toEqual(['text=new']);
  await page.evaluate(() => window.session.clearSavedFiles().then(() => window.session.restart()));
  await program.answers('r text', 'text=written');
  expect(await program.saved()).toEqual([]);
});

test('a closed file survives a killed worker, and an open one is never half written', async ({ page, origin }) => {
  const program = await open(page, origin);
  await program.answers('s score closed');
  await page.evaluate(() => window.session.restart());
  await program.answers('h score half');
  await program.send('\x03');
  expect(await page.evaluate(() => window.session.exited)).toBe(130);
  await page.evaluate(() => window.session.restart());
  await program.send('c score crashed\r');
  await expect.poll(program.errors).toEqual([expect.stringMatching(/abort/)]);
  expect(await program.saved()).toEqual(['score=closed']);
});

test("two tabs keep each other's files, and other names see none", async ({ page, context, origin }) => {
  const [one, other] = [await open(page, origin), await open(await context.newPage(), origin)];
  await one.answers('w mine 1');
  await other.answers('w yours 2');
  await other.answers('w ours a-long-text');
  await one.answers('w ours short');
  expect(await one.saved()).toEqual(['mine=1', 'ours=short', 'yours=2']);
  expect(await (await open(page, origin, () => ({ persist: 'note' }))).saved()).toEqual([]);
});

test('a store of version 1 opens', async ({ page, origin }) => {
  await page.goto(origin);
  await page.evaluate(async () => {
    const request = indexedDB.open('webcurses-files', 1);
    request.onupgradeneeded = () => {
      const store = request.result.createObjectStore('files');
      store.put(Uint8Array.of(52, 50), ['notes', 'in/score']);
      store.put('folder', ['notes', 'empty']);
      store.put('removed', ['notes', 'gone']);
    };
    await new Promise((resolve) => request.addEventListener('success', resolve));
  });
  const program = await open(page, origin, () => ({ files: { gone: 'x\n' } }));
  await program.answers('r in/score', 'in/score=42');
  await program.answers('r gone', 'gone=none');
  await program.answers('w empty/new 1');
  expect(await program.saved()).toEqual(['empty/new=1', 'in/score=42']);
});

test('a full store is reported, and the program runs on', async ({ page, context, origin }) => {
  await (await context.newCDPSession(page)).send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 500_000 });
  const program = await open(page, origin);
  await program.answers('w score 1');
  await program.answers('b score');
  await expect(page.getByRole('alert')).toContainText("score could not be saved: the browser's storage is full");
  await page.getByRole('alert').click();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await program.answers('w other 2');
  await program.answers('r other', 'other=2');
  expect(await program.saved()).toEqual(['other=2', 'score=1']);
  expect(await program.errors()).toHaveLength(1);
});

test('a forbidden store is reported, and the program runs on', async ({ page, serve, built }) => {
  const element =
    '<script type="module" src="/lib/element.js"></script><curses-terminal src="/files.wasm" persist="notes">';
  const files = {
    '/index.html': '<iframe sandbox="allow-scripts" src="frame.html" height="500"></iframe>',
    '/frame.html': element,
  };
  const headers = { 'Access-Control-Allow-Origin': '*' };
  await page.goto(await serve({ files, headers, folders: { '/lib/': 'dist/standalone', '/': built } }));
  await expect(page.frameLocator('iframe').getByRole('alert')).toContainText(
    'Files will not be saved: the browser refused',
  );
  await expect(page.frameLocator('iframe').locator('.webcurses-text')).toContainText('ready');
});

test('a zip is unpacked with its progress on show, and a missing file is named', async ({ page, origin }) => {
  const requested = new Promise((resolve) => page.context().route('**/data.zip', resolve));
  const program = await open(page, origin, () => ({ files: 'data.zip' }));
  await expect.poll(program.text).toBe('Loading...');
  await (await requested).fulfill({ body: Buffer.from(zipSync({ 'maps/1': Buffer.from('zipped'.repeat(2)) })) });
  await program.answers('r maps/1', 'maps/1=zippedzipped');
  expect(await program.text()).toMatch(/^ready/);

  const failing = await open(page, origin, () => ({ files: { a: 'absent.txt' } }));
  await expect
    .poll(failing.errors)
    .toEqual([expect.stringMatching(/absent\.txt could not be loaded: the server answered 404/)]);
});
