// Drives WebKit, Safari's engine, over WebDriver: Playwright cannot drive the system's build of it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { findWebKit } from './browsers.ts';
import { expect, siteTest } from './fixtures.ts';

export { expect };

/** WebDriver's codes for the keys that are not characters. */
const KEYS: Record<string, string> = {
  Backspace: '\ue003',
  Tab: '\ue004',
  Enter: '\ue006',
  Shift: '\ue008',
  Control: '\ue009',
  Alt: '\ue00a',
  Escape: '\ue00c',
  Space: ' ',
  PageUp: '\ue00e',
  PageDown: '\ue00f',
  End: '\ue010',
  Home: '\ue011',
  ArrowLeft: '\ue012',
  ArrowUp: '\ue013',
  ArrowRight: '\ue014',
  ArrowDown: '\ue015',
  Insert: '\ue016',
  Delete: '\ue017',
  ...Object.fromEntries(Array.from({ length: 12 }, (_, n) => [`F${n + 1}`, String.fromCharCode(0xe031 + n)])),
};

async function request(method: string, url: string, body?: object) {
  const { value } = await (await fetch(url, { method, body: JSON.stringify(body) })).json();
  if (value?.error) throw new Error(`WebKit refused ${method} ${url}: ${value.error}. ${value.message}`);
  return value;
}

/** Runs in the page. */
function findAll(selector: string): Element[] {
  const shadows = Array.from(document.querySelectorAll('*'), (element) => element.shadowRoot ?? []).flat();
  return [document, ...shadows].flatMap((root) => [...root.querySelectorAll(selector)]);
}

/** The browser's one window. Its methods are named after Playwright's, but none of them waits for an element. */
export class WebKitPage {
  baseURL?: string;
  private readonly session: string;

  constructor(session: string) {
    this.session = session;
  }

  private post = (path: string, body: object) => request('POST', `${this.session}/${path}`, body);

  goto = (url: string) => this.post('url', { url: new URL(url, this.baseURL) });
  setWindowSize = (width: number, height: number) => this.post('window/rect', { width, height });
  screenshot = async () => Buffer.from(await request('GET', `${this.session}/screenshot`), 'base64');

  /** Calls `action` in the page and awaits it. The arguments and the result travel as JSON. */
  evaluate<Args extends unknown[], Result>(action: (...args: Args) => Result, ...args: Args): Promise<Awaited<Result>> {
    return this.post('execute/sync', { script: `return (${action})(...arguments)`, args });
  }

  /** As `evaluate`, with the elements that match, in shadow roots too, as a first argument. */
  evaluateAll<Args extends unknown[], Result>(
    selector: string,
    action: (found: HTMLElement[], ...args: Args) => Result,
    ...args: Args
  ): Promise<Awaited<Result>> {
    return this.post('execute/sync', {
      script: `return (${action})((${findAll})(${JSON.stringify(selector)}), ...arguments)`,
      args,
    });
  }

  /** The text of all the elements that match. By default it is that of the page's terminals. */
  text(selector = '.webcurses-text'): Promise<string> {
    return this.evaluateAll(selector, (found) => found.map((element) => element.textContent).join('\n'));
  }

  /** Waits until `text(selector)` holds `wanted`, or matches it. */
  shows = (wanted: string | RegExp, selector?: string) => expect.poll(() => this.text(selector)).toMatch(wanted);

  /** Clicks the middle of the first element that matches and, if `text` is given, holds it. */
  async click(selector: string, text = ''): Promise<void> {
    const [x, y] = await this.evaluateAll(
      selector,
      (found, text) => {
        const element = found.find((each) => each.textContent.includes(text));
        if (!element) throw new Error(`None of ${found.length} elements holds "${text}"`);
        element.scrollIntoView({ block: 'center', behavior: 'instant' });
        const { x, y, width, height } = element.getBoundingClientRect();
        return [x + width / 2, y + height / 2].map(Math.round);
      },
      text,
    );
    const actions = [
      { type: 'pointerMove', x, y },
      { type: 'pointerDown', button: 0 },
      { type: 'pointerUp', button: 0 },
    ];
    await this.post('actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
  }

  /** Presses each key in turn, such as `a`, `F5` or `Control+c`. */
  async press(...keys: string[]): Promise<void> {
    const actions = keys.flatMap((key) => {
      const values = key.split(/\+(?=.)/).map((name) => KEYS[name] ?? name);
      return [
        ...values.map((value) => ({ type: 'keyDown', value })),
        ...values.toReversed().map((value) => ({ type: 'keyUp', value })),
      ];
    });
    await this.post('actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
  }

  type = (text: string) => this.press(...text);
}

async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Starts the browser on a display of its own, calls `use` with its window, and ends them both. */
async function withWebKit(use: (page: WebKitPage) => Promise<void>): Promise<void> {
  const found = findWebKit();
  if (!found) throw new Error('WebKit was not found. A spec that needs it belongs in e2e/webkit.');
  const port = await freePort();
  const display = ['--auto-servernum', '--server-args=-screen 0 1400x1000x24'];
  const command = [found.driver, `--port=${port}`, '--host=127.0.0.1'];
  // A process group of its own lets the display, the driver and the browser be ended together.
  const group = spawn('xvfb-run', [...display, ...command], { detached: true, stdio: 'ignore' });
  const exited = once(group, 'exit');
  try {
    const driver = `http://127.0.0.1:${port}`;
    await expect(() => request('GET', `${driver}/status`)).toPass({ intervals: [100], timeout: 60_000 });
    const alwaysMatch = { 'webkitgtk:browserOptions': { binary: found.browser, args: ['--automation'] } };
    const { sessionId } = await request('POST', `${driver}/session`, { capabilities: { alwaysMatch } });
    await use(new WebKitPage(`${driver}/session/${sessionId}`));
  } finally {
    if (group.pid && group.exitCode === null) process.kill(-group.pid);
    await exited;
  }
}

/** For the specs in e2e/webkit. `webkit.goto('NAME.html')` opens a page of the site, and `serve` serves others. */
export const test = siteTest.extend<{ webkit: WebKitPage }, { webkitWindow: WebKitPage }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  webkitWindow: [({}, use) => withWebKit(use), { scope: 'worker', timeout: 120_000 }],
  // Tests share the window. Their servers have different origins, so they share no storage.
  async webkit({ webkitWindow: page, baseURL }, use) {
    page.baseURL = baseURL;
    await page.setWindowSize(1280, 950);
    await use(page);
    await page.goto('about:blank');
  },
});
