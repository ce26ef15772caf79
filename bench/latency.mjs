// Key to render in Chromium: from a key's event to the end of the paint that shows its echo. One page runs a curses
// program through `mount`; the other has only xterm.js, its WebGL addon and a worker that posts each key back. They take
// turns, and the pauses between keys vary so that keys fall evenly within a frame.
import { setTimeout as sleep } from 'node:timers/promises';
import { BARE_TERMINAL, bundle, launch, median } from './browser.mjs';

const ROUNDS = 12;
const WARM_UP_ROUNDS = 2;
const KEYS = 'abcdefghijklmnopqrstuvwxy';

const CURSES = {
  worker: `import { addch, cbreak, getch, initscr, noecho } from 'webcurses';
    import { run } from 'webcurses/run';
    run(async () => {
      initscr();
      cbreak();
      noecho();
      for (;;) addch(await getch());
    });`,
  page: `import { mount } from 'webcurses/page';
    window.start = (worker) => mount(document.body, { worker: () => worker, rows: 24, cols: 80 }).terminal;`,
};

const BARE = {
  worker: 'onmessage = ({ data }) => postMessage(data);',
  page: `${BARE_TERMINAL}
    window.start = (worker) => {
      const terminal = openBare();
      terminal.onData((text) => worker.postMessage(text));
      worker.onmessage = ({ data }) => terminal.write(data);
      return terminal;
    };`,
};

/** Runs in the page. Afterwards `window.timed` is a promise of the last key's latency. */
function startTiming(workerSource) {
  const terminal = window.start(new Worker(URL.createObjectURL(new Blob([workerSource]))));
  const place = () => `${terminal.buffer.active.cursorY},${terminal.buffer.active.cursorX}`;
  function time({ timeStamp }) {
    const before = place();
    window.timed = new Promise((resolve) => {
      const rendered = terminal.onRender(() => {
        if (place() === before) return;
        resolve(performance.now() - timeStamp);
        rendered.dispose();
      });
    });
  }
  addEventListener('keydown', time, true);
  terminal.focus();
}

async function open(browser, sources) {
  const page = await browser.newPage();
  // A classic script has no address of its own, and needs none for a program that is given as a worker.
  await page.addScriptTag({ content: await bundle(sources.page, { define: { 'import.meta.url': 'undefined' } }) });
  await page.evaluate(startTiming, await bundle(sources.worker));
  return page;
}

export async function* measure() {
  const browser = await launch();
  try {
    const pages = [await open(browser, CURSES), await open(browser, BARE)];
    const times = [[], []];
    for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
      for (const [index, key] of [...KEYS].entries()) {
        for (const [side, page] of pages.entries()) {
          await sleep(20 + (((round + WARM_UP_ROUNDS + index) * 7) % 17));
          await page.keyboard.press(key);
          const time = await page.evaluate(() => window.timed);
          if (round >= 0) times[side].push(time);
        }
      }
    }
    const [ours, bare] = times.map(median);
    const detail = `${ours.toFixed(1)} / ${bare.toFixed(1)} ms, median of ${times[0].length} keys`;
    yield { what: 'key to render, against a bare echo worker', figure: ours / bare, target: 1.15, detail };
  } finally {
    await browser.close();
  }
}
