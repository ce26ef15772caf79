import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { resolve } from 'node:path';
import { screen } from '../site/terminal.ts';
import { test as base, expect } from '../support/fixtures.ts';

const SOURCE = `#include <curses.h>
#include "greeting.h"
int main(void) {
  char name[20];
  fgets(name, sizeof name, fopen("name.txt", "r"));
  initscr();
  printw("%s, %s!", GREETING, name);
  getch();
  return endwin();
}`;

/** Runs `webcurses serve` on a new project, and gives its address and a way to change its files. */
const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  async served({}, use, { outputDir }) {
    const write = (name, text) => writeFileSync(resolve(outputDir, name), text);
    mkdirSync(resolve(outputDir, 'data'), { recursive: true });
    write('hello.c', SOURCE);
    write('data/name.txt', 'Ada');
    const args = [resolve('dist/cli.js'), 'serve', 'hello.c', '--files', 'data', '--port', '0'];
    const server = spawn(process.execPath, args, { cwd: outputDir });
    const [printed] = await once(server.stdout, 'data');
    await use({ url: /http:\S+/.exec(printed)[0], write });
    server.kill();
  },
});

const COMPILING = { timeout: 90_000 };

test('serve shows an error, then the program once it is mended, and follows its files', async ({ page, served }) => {
  await page.goto(served.url);
  await expect(page.locator('pre')).toContainText(/'greeting\.h' file not found.*#include "greeting\.h"/s);

  served.write('greeting.h', '#define GREETING "Hello"');
  await expect(screen(page)).toContainText('Hello, Ada!', COMPILING);
  served.write('data/name.txt', 'Grace');
  await expect(screen(page)).toContainText('Hello, Grace!', COMPILING);

  await page.keyboard.press('x');
  await page.getByRole('button', { name: 'Run again' }).click();
  await expect(screen(page)).toContainText('Hello, Grace!');
});

test('serve answers only to the names of this machine', async ({ served }) => {
  const status = async (host) =>
    (await once(get(served.url, { headers: { host } }), 'response'))[0].resume().statusCode;
  expect(served.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  expect([await status('localhost:1'), await status('localhost.example')]).toEqual([200, 403]);
});
