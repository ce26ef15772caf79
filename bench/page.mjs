// What the standalone element costs its page, in Chromium, served from loopback: the time from navigation to the first
// frame, and what terminals that are out of view take.
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { BARE_TERMINAL, bundle, importSupport, launch, median } from './browser.mjs';

const LOADS = 15;
const TERMINALS = 20;
const WATCH_SECONDS = 5;

/** Defines `timeFrame`, after which `window.firstFrame` is when the terminal first painted its greeting. */
const TIMER = `<script>
  function timeFrame(terminal) {
    terminal.onRender(() => {
      if (terminal.buffer.active.getLine(0).translateToString().includes('Hello')) window.firstFrame ??= performance.now();
    });
  }
</script>`;

const program = (body) => `import * as c from './webcurses.js'; c.run(async () => { c.initscr(); ${body} });`;
const embedding = (body) => `<!doctype html>${TIMER}<script type="module" src="element.js"></script>${body}`;
const farDown = (attributes) =>
  embedding(
    `<div style="height: 5000px"></div>${`<curses-terminal ${attributes}></curses-terminal>`.repeat(TERMINALS)}`,
  );

const FILES = {
  '/hello.js': program(`c.addstr('Hello'); await c.getch();`),
  '/rain.js': program(`
    c.start_color();
    for (let pair = 1; pair < 8; pair++) c.init_pair(pair, pair, 0);
    const random = (below) => Math.floor(Math.random() * below);
    for (;;) {
      for (let n = 0; n < 100; n++) c.mvaddch(random(24), random(80), (33 + random(94)) | c.COLOR_PAIR(1 + random(7)));
      c.refresh();
      await c.napms(16);
    }`),
  '/bare.html': `<!doctype html>${TIMER}<script type="module" src="bare.js"></script><body>`,
  '/hello.html': embedding(`<curses-terminal src="hello.js" rows="24" cols="80"></curses-terminal>
    <script type="module">timeFrame(document.querySelector('curses-terminal').session.terminal)</script>`),
  '/rain.html': farDown('src="rain.js" rows="24" cols="80"'),
  '/lazy.html': farDown('src="rain.js" loading="lazy"'),
};

/** Gives `look` the page at `url`, with an empty cache. */
async function visit(browser, url, look) {
  const page = await browser.newPage();
  try {
    await page.goto(url);
    return await look(page);
  } finally {
    await page.close();
  }
}

const firstFrame = async (page) =>
  (await page.waitForFunction('window.firstFrame', null, { polling: 100 })).jsonValue();

/** The share of the time for which the main thread runs, once every terminal is drawing. */
async function mainThreadShare(page) {
  const drawing = `[...document.querySelectorAll('curses-terminal')].every(
    ({ session }) => session.terminal.buffer.active.getLine(0).translateToString().trim())`;
  await page.waitForFunction(drawing, null, { polling: 500, timeout: 120_000 });
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  async function clocks() {
    const { metrics } = await session.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  }
  const before = await clocks();
  await sleep(WATCH_SECONDS * 1000);
  const after = await clocks();
  return (after.ThreadTime - before.ThreadTime) / (after.Timestamp - before.Timestamp);
}

async function workersStarted(page) {
  await sleep(1000);
  return page.workers().length;
}

export async function* measure() {
  const bare = `${BARE_TERMINAL} const terminal = openBare(); timeFrame(terminal); terminal.write('Hello');`;
  const { startServer } = await importSupport('server');
  const { origin, close } = await startServer({
    files: { ...FILES, '/bare.js': await bundle(bare, { minify: true, format: 'esm' }) },
    folders: { '/': fileURLToPath(new URL('../dist/standalone', import.meta.url)) },
  });
  const browser = await launch();
  const look = (name, how) => visit(browser, `${origin}/${name}.html`, how);
  try {
    const loads = [];
    while (loads.length < LOADS) loads.push([await look('hello', firstFrame), await look('bare', firstFrame)]);
    const [ours, theirs] = [0, 1].map((side) => median(loads.map((times) => times[side])));
    const detail = `${ours.toFixed(0)} / ${theirs.toFixed(0)} ms, median of ${LOADS} loads`;
    yield { what: 'first frame, against bare xterm.js', figure: ours / theirs, target: 1.25, detail };

    const share = 100 * (await look('rain', mainThreadShare));
    yield { what: `main thread, ${TERMINALS} animating out of view`, figure: share, target: 10, unit: '%' };
    yield { what: `workers, ${TERMINALS} lazy out of view`, figure: await look('lazy', workersStarted), target: 0 };
  } finally {
    await browser.close();
    await close();
  }
}
