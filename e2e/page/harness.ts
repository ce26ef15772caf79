// Opens a page that mounts programs given as text, and reads back what a user would see.
import type { Page } from '@playwright/test';
import type { MountOptions, ProgramError, Session } from '../../src/page/index.ts';
import { test as base, expect } from '../support/fixtures.ts';

export { withoutWebgl } from '../support/fixtures.ts';
export { expect };

declare global {
  interface Window {
    mount(element: HTMLElement, options: MountOptions): Session;
    /** The session that `open` mounted, and what it has raised. */
    session: Session;
    errors: ProgramError[];
    exits: number[];
    outputs: string[];
    rowsOf(session: Session): string[];
  }
}

const xtermModules = {
  '@xterm/xterm/lib/xterm.mjs': '/xterm/xterm/lib/xterm.mjs',
  '@xterm/addon-webgl/lib/addon-webgl.mjs': '/xterm/addon-webgl/lib/addon-webgl.mjs',
};

export const BOX = '<div id="box" style="width: 800px; height: 440px"></div>';

const pageWith = (body: string) => `<!doctype html>
<html lang="en"><title>Test</title><meta name="viewport" content="width=device-width">
<script type="importmap">${JSON.stringify({ imports: xtermModules })}</script>
<script type="module">
  import { mount } from '/dist/page.js';
  import '/dist/element.js';
  window.mount = mount;
  window.rowsOf = ({ terminal: { buffer, rows } }) =>
    Array.from({ length: rows }, (_, y) => buffer.active.getLine(buffer.active.baseY + y).translateToString().trimEnd());
</script>
<body style="margin: 0">${body}`;

/** A module that runs `body` as its main, with the whole API as globals. Line 1 of `body` is line 2 of the module. */
export const program = (body: string) =>
  `import * as c from '/dist/index.js'; import { run } from '/dist/run.js'; for (const name in c) Object.defineProperty(globalThis, name, { get: () => c[name] }); run(async (context) => {
${body}
});`;

/** Shows the name of each key as it comes, one after another. */
export const keyLogger = (setUp = 'raw();') => `
  initscr(); noecho(); keypad(stdscr, true); ${setUp}
  addstr('keys:');
  for (;;) addstr(' ' + keyname(await getch()));`;

/** Runs in the page, which can decode a PNG. The result is JSON because that is much the quickest to send back. */
async function readCells(base64: string): Promise<string> {
  const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('No 2D canvas');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, image.width, image.height);
  const { rows, cols } = window.session.terminal;
  const [width, height] = [image.width / cols, image.height / rows];
  const offset = (top: number, left: number) => 4 * (Math.floor(top) * image.width + Math.floor(left));

  function cell(y: number, x: number) {
    let [lit, all] = [0, 0];
    for (let top = Math.ceil(y * height); top + 1 <= (y + 1) * height; top++) {
      for (let left = Math.ceil(x * width); left + 1 <= (x + 1) * width; left++, all++) {
        const at = offset(top, left);
        if (Math.max(data[at], data[at + 1], data[at + 2]) > 80) lit++;
      }
    }
    const middle = offset((y + 0.5) * height, (x + 0.5) * width);
    return { lit: lit / all, colour: data.subarray(middle, middle + 3).join() };
  }
  return JSON.stringify(Array.from({ length: rows }, (_, y) => Array.from({ length: cols }, (_, x) => cell(y, x))));
}

export class Harness {
  readonly page: Page;
  readonly files: Record<string, string>;
  readonly origin: string;

  constructor(page: Page, files: Record<string, string>, origin: string) {
    this.page = page;
    this.files = files;
    this.origin = origin;
  }

  /** Opens a page with `body`, and serves `main` as /main.js. */
  async load(main: string, body = BOX) {
    this.files['/main.js'] = program(main);
    this.files['/index.html'] = pageWith(body);
    await this.page.goto(this.origin);
    await this.page.waitForFunction(() => window.mount);
  }

  /** Mounts /main.js in #box. With `factory`, that URL goes to `new Worker` instead. */
  async mount(options: MountOptions & { factory?: string } = {}) {
    await this.page.evaluate(({ factory, ...options }) => {
      const start = factory ? { worker: () => new Worker(factory, { type: 'module' }) } : { src: '/main.js' };
      const session = window.mount(document.getElementById('box') as HTMLElement, { ...start, ...options });
      Object.assign(window, { session, errors: [], exits: [], outputs: [] });
      session.addEventListener('error', ({ detail }) => window.errors.push(detail));
      session.addEventListener('exit', ({ detail }) => window.exits.push(detail));
      session.addEventListener('output', ({ detail }) => {
        if (window.outputs.push(new TextDecoder().decode(detail)) > 200) window.outputs.shift();
      });
    }, options);
  }

  async open(main: string, options: Parameters<Harness['mount']>[0] = {}, body = BOX) {
    await this.load(main, body);
    await this.mount(options);
  }

  /** Opens a key logger, and gives it the focus. */
  async openKeys(options: MountOptions = {}, setUp?: string, body = BOX) {
    await this.open(keyLogger(setUp), options, body);
    await this.shows('keys:');
    await this.focus();
  }

  rows = () => this.page.evaluate(() => window.rowsOf(window.session));
  errors = () => this.page.evaluate(() => window.errors);
  exited = () => this.page.evaluate(() => window.session.exited);
  send = (text: string) => this.page.evaluate((text) => window.session.send(text), text);
  focus = () => this.page.evaluate(() => window.session.terminal.focus());
  size = () => this.page.evaluate(() => ({ rows: window.session.terminal.rows, cols: window.session.terminal.cols }));

  /** The screen as one line, with wrapped rows joined again. */
  text = () =>
    this.page.evaluate(() => {
      const rows = window.rowsOf(window.session).map((row) => row.padEnd(window.session.terminal.cols));
      return rows.join('').replace(/ +/g, ' ').trim();
    });

  shows = (text: string) => expect.poll(this.text).toContain(text);
  logged = (names: string[]) => expect.poll(this.text).toBe(['keys:', ...names].join(' '));

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  screenBox = () =>
    this.page.evaluate(() => {
      const screen = window.session.terminal.element?.querySelector('.xterm-screen') as Element;
      const { x, y, width, height } = screen.getBoundingClientRect();
      return { x, y, width, height };
    });

  /** The middle of a cell, in the page. */
  async point(y: number, x: number): Promise<[number, number]> {
    const [box, { rows, cols }] = [await this.screenBox(), await this.size()];
    return [box.x + ((x + 0.5) * box.width) / cols, box.y + ((y + 0.5) * box.height) / rows];
  }

  /** From a screenshot, for each row and column: the share of pixels that are not black, and the middle one's colour. */
  async pixels(): Promise<{ lit: number; colour: string }[][]> {
    const png = await this.page.screenshot({ clip: await this.screenBox() });
    return JSON.parse(await this.page.evaluate(readCells, png.toString('base64')));
  }

  /** The cells in which a screenshot shows something, as "y,x". */
  litCells = async () =>
    (await this.pixels()).flatMap((row, y) => row.flatMap(({ lit }, x) => (lit > 0.02 ? [`${y},${x}`] : [])));
}

export const test = base.extend<{ t: Harness }>({
  async t({ page, serve }, use) {
    const files = {};
    const origin = await serve({
      files,
      folders: {
        '/dist/': 'dist',
        '/xterm/': 'node_modules/@xterm',
        '/fonts/': 'node_modules/@fontsource/vt323/files',
      },
    });
    await use(new Harness(page, files, origin));
  },
});
