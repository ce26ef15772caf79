// Programs that write faster than any terminal can show. The bounds are loose, for slow machines: without flow control
// these programs queue hundreds of megabytes, and the page stops for minutes.
import type { Page } from '@playwright/test';
import { expect, type Harness, test } from './harness.ts';

test.use({ webgl: true });

const ROWS = 12;
const COLS = 40;

/** For 10 s, scrolls in a line of letters and does `step`. Then it tells the page what it has drawn. */
const flood = (setUp: string, step: string) => `
  initscr(); cbreak(); noecho(); start_color(); idlok(stdscr, true); scrollok(stdscr, true); setscrreg(0, LINES - 2);
  for (let pair = 1; pair < 8; pair++) init_pair(pair, pair, 0);
  addstr('ready'); await getch();
  ${setUp}
  let seed = 1;
  const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
  for (const end = Date.now() + 10000; Date.now() < end; ) {
    attrset(COLOR_PAIR(1 + random(7)));
    mvaddstr(LINES - 2, COLS - 2, '\\n' + random(2e9).toString(36).repeat(5));
    mvaddch(random(LINES - 2), random(COLS), 65 + random(26));
    ${step}
  }
  mvaddstr(LINES - 1, 0, 'done'); refresh();
  new BroadcastChannel('picture').postMessage(Array.from({ length: LINES }, (_, y) => mvinstr(y, 0).trimEnd()));
  await napms(1e6);`;

/** Starts watching the page. The result gives the longest stall, the output's size, and the program's own picture. */
const watch = (page: Page) =>
  page.evaluateHandle(() => {
    const seen = { stall: 0, bytes: 0, seconds: new Set<number>(), picture: [] as string[] };
    let last = performance.now();
    const { port1, port2 } = new MessageChannel();
    const ticker = new Worker(
      URL.createObjectURL(new Blob(['onmessage = ({ ports }) => setInterval(() => ports[0].postMessage(0), 50)'])),
    );
    ticker.postMessage(0, [port2]);
    port1.onmessage = () => {
      seen.stall = Math.max(seen.stall, performance.now() - last);
      last = performance.now();
    };
    new BroadcastChannel('picture').onmessage = ({ data }) => {
      seen.picture = data;
    };
    window.session.addEventListener('output', ({ detail }) => {
      seen.bytes += detail.length;
      seen.seconds.add(Math.floor(performance.now() / 1000));
    });
    return () => ({ ...seen, seconds: seen.seconds.size });
  });

async function expectToKeepUp(t: Harness, mostBytes: number) {
  await t.shows('ready');
  // The first paint, which compiles shaders, is no part of the flood.
  await t.pixels();
  const watcher = await watch(t.page);
  await t.send('x');
  const seen = () => watcher.evaluate((seen) => seen());
  await expect.poll(async () => (await seen()).picture, { timeout: 60_000 }).toHaveLength(ROWS);
  const { picture, bytes: bytesAtEnd } = await seen();
  await expect.poll(t.rows).toEqual(picture);
  const { stall, bytes, seconds } = await seen();
  expect(stall).toBeLessThan(5000);
  expect(seconds, 'seconds in which the picture moved').toBeGreaterThan(3);
  expect(bytes).toBeLessThan(mostBytes);
  expect(bytes - bytesAtEnd, 'bytes still queued when the program stopped').toBeLessThan(1e6);
}

const size = { rows: ROWS, cols: COLS };
const floods = {
  'without awaiting @firefox': flood('', 'refresh();'),
  'awaiting @firefox': flood('nodelay(stdscr, true);', 'await getch();'),
  'with immedok': flood('immedok(stdscr, true);', ''),
  'with a beep and a change of cursor each time': flood('', 'refresh(); beep(); curs_set(random(3));'),
  'with a change of palette each time': flood('', 'refresh(); init_color(1 + random(7), random(1000), 500, 500);'),
};
for (const [name, main] of Object.entries(floods)) {
  test(`a program refreshes flat out for 10 s ${name}`, async ({ t }) => {
    await t.open(main, size);
    await expectToKeepUp(t, 1e8);
  });
}

for (const [name, step] of Object.entries({
  'without awaiting': 'refresh();',
  awaiting: 'refresh(); await napms(0);',
})) {
  test(`a program refreshes flat out for 10 s at 2400 baud, ${name}`, async ({ t }) => {
    await t.open(flood('', step), { ...size, baud: 2400 });
    await expectToKeepUp(t, 240 * 20);
  });

  test(`a program refreshes flat out for 10 s in a hidden tab, ${name}`, async ({ t, page }) => {
    await t.load(flood('', step));
    // A headless browser hides no tab, so do what hiding does: no frames, and timers once a second.
    await page.evaluate(() => {
      const { setTimeout } = window;
      window.requestAnimationFrame = () => 0;
      window.setTimeout = ((action: () => void, ms = 0) => setTimeout(action, Math.max(ms, 1000))) as typeof setTimeout;
    });
    await t.mount(size);
    await expectToKeepUp(t, 1e8);
  });
}

test('baud paces an update, so that it can be watched, and the exit waits for it @firefox', async ({ t, page }) => {
  const line = 'abcdefghij…漢'.repeat(5);
  await t.open(`initscr(); for (let y = 0; y < 6; y++) mvaddstr(y, 0, '${line}'); refresh(); return baudrate();`, {
    baud: 2400,
    term: 'vt100',
  });
  const { ms, pictures } = await page.evaluate(async () => {
    const [start, pictures] = [performance.now(), new Set()];
    const { session } = window;
    session.restart();
    session.terminal.onWriteParsed(() => pictures.add(window.rowsOf(session).join()));
    await session.exited;
    return { ms: performance.now() - start, pictures: pictures.size };
  });
  expect(await t.exited()).toBe(2400);
  expect(ms).toBeGreaterThan(((6 * Buffer.byteLength(line)) / 240) * 1000);
  expect(pictures).toBeGreaterThan(5);
  expect((await t.rows()).slice(0, 6)).toEqual(Array(6).fill(line));
});

test('Ctrl-C does not wait for a slow line', async ({ t }) => {
  await t.open(`initscr(); cbreak(); addstr('0123456789'.repeat(200)); await getch();`, { baud: 110 });
  await t.shows('01');
  await t.send('\x03');
  expect(await t.exited()).toBe(130);
});
