// The WebGL renderer's store of glyphs, filled until it merges its pages. A large font fills it quickly.
import { expect, test } from './harness.ts';
import { lookOnlyAtWebgl } from './renderers.ts';

test.use({ webgl: true });

const IDLE = 'initscr(); await getch();';
const BOXES = ['box', 'other'].map((id) => `<div id="${id}" style="position: fixed; inset: 0"></div>`).join('');

/** For `addInitScript`: a graphics card with room for only eight pages. */
function withFewTextures() {
  const { getParameter } = WebGL2RenderingContext.prototype;
  WebGL2RenderingContext.prototype.getParameter = function (name) {
    return name === this.MAX_TEXTURE_IMAGE_UNITS ? 8 : getParameter.call(this, name);
  };
}

test('glyphs stay right however many are drawn, in a terminal and in one that shares its atlas', async ({
  t,
  page,
}) => {
  const options = { src: '/main.js', fontSize: 100, rows: 4, cols: 16 };
  await page.addInitScript(withFewTextures);
  await t.open(IDLE, options, BOXES);
  const wrong = await page.evaluate(async (options) => {
    const busy = window.session.terminal;
    const quiet = window.mount(document.getElementById('other') as HTMLElement, options).terminal;
    const copy = new OffscreenCanvas(240, 120).getContext('2d', { willReadFrequently: true });
    if (!copy) throw new Error('No 2D canvas');

    /** Writes `text`, and gives the red of the very next paint, scaled down. */
    async function redAfter(terminal: typeof busy, text: string) {
      await new Promise<void>((resolve) => terminal.write(text, resolve));
      await new Promise((resolve) => terminal.onRender(resolve));
      const canvas = terminal.element?.querySelector('.xterm-screen > canvas:not([class])') as HTMLCanvasElement;
      copy?.drawImage(canvas, 0, 0, 240, 120);
      return [...(copy?.getImageData(0, 0, 240, 120).data ?? [])].filter((_, index) => index % 4 === 0);
    }
    const glyphs = String.fromCodePoint(...Array.from({ length: 32 }, (_, n) => 0x5000 + 7 * n));
    const screen = (green: number) => `\x1b[?25l\x1b[H\x1b[38;2;255;${green};0m${glyphs}`;

    while (document.querySelector('.xterm-rows')) await new Promise(requestAnimationFrame);
    const right = await redAfter(quiet, screen(0));
    const wrong = right.some((red) => red > 200) ? [] : ['nothing is drawn'];
    for (let green = 1; green <= 12; green++) {
      if (green === 11) busy.clearTextureAtlas();
      const pictures = { busy: await redAfter(busy, screen(green)), quiet: await redAfter(quiet, '\x1b[H') };
      for (const [name, picture] of Object.entries(pictures)) {
        if (picture.some((red, index) => Math.abs(red - right[index]) > 100)) wrong.push(`${name} ${green}`);
      }
    }
    return wrong;
  }, options);
  expect(wrong).toEqual([]);
});

test('a glyph larger than a usual page of the atlas is drawn whole', async ({ t }) => {
  lookOnlyAtWebgl({ t });
  const main = `initscr(); curs_set(0); addstr('█'); await getch();`;
  await t.open(main, { fontSize: 560, rows: 1, cols: 2 }, BOXES);
  await expect.poll(async () => (await t.pixels())[0][0].lit).toBe(1);
});
