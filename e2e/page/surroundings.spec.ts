// The picture in other people's pages: under their styles and policies, in their frames, and on paper.
import { inflateSync } from 'node:zlib';
import { BOX, expect, type Harness, test } from './harness.ts';
import { withEachRenderer } from './renderers.ts';

test.use({ webgl: true });

const TEXTS = ['plain', 'كتاب', '(שלום) 12', '「あ」、「い」。', 'a\u202ebc', '🇯🇵👍🏽', 'ffi ⣿⣿ ── 漢字한글'];
const SIZE = { rows: TEXTS.length + 1, cols: 40, term: 'xterm-direct' };

/** Each text has a row, with an 8 in column 30 and a blue cell in column 32. The last row's text is invisible. */
const MARKED = `
  initscr(); noecho(); curs_set(0); start_color(); init_extended_pair(1, 7, 0x0000fe);
  for (let mark = 30; ; mark -= 2) {
    erase();
    ${JSON.stringify([...TEXTS, '漢字漢字'])}.forEach((text, y) => {
      attrset(y < ${TEXTS.length} ? A_NORMAL : A_INVIS); mvaddstr(y, 0, text);
      attrset(A_NORMAL); mvaddch(y, mark, '8'); mvaddch(y, mark + 2, 32 | COLOR_PAIR(1));
    });
    await getch();
  }`;

async function expectMarks(t: Harness, mark = 30) {
  const marks = async () =>
    (await t.pixels()).map((row) => {
      const lit = row.flatMap(({ lit }, x) => (x > 20 && lit > 0.1 ? [x] : []));
      return `${lit} ${row[mark + 2].colour}`;
    });
  await expect.poll(marks).toEqual(Array(SIZE.rows).fill(`${mark},${mark + 2} 0,0,254`));
}

const STYLES = {
  inherited: `<style>body { letter-spacing: .3em; word-spacing: 1em; font: italic small-caps 30px/3 serif; text-indent: 2em;
    text-align: center; text-transform: uppercase; text-shadow: 2em 0 red; -webkit-text-stroke: 9px }</style>`,
  'right-to-left': `<script>document.documentElement.dir = 'rtl'</script><style>* { direction: rtl }</style>`,
  'by selector': `<style>#box *, .terminal { margin: 3px; padding: 5px; border: 2px solid red; color: black; display: flex;
    max-width: 50%; position: static } .terminal::before, #box div::before { content: 'xx' }</style>`,
  important:
    '<style>* { letter-spacing: .12em !important; word-spacing: .5em !important; line-height: 3 !important }</style>',
};

const TALL = '<div style="height: 2000px"></div>';
const NO_STYLES = `<meta http-equiv="Content-Security-Policy" content="style-src 'none'">`;
const ELEMENT = '<curses-terminal src="/main.js" term="xterm-direct" rows="8" cols="40"></curses-terminal>';

/** Loads a page whose policy forbids all styles, and gives the list of what it then blocks. */
async function loadStrict(t: Harness) {
  await t.load(MARKED, '<div id="box"></div>');
  return t.page.evaluateHandle((policy) => {
    const blocked: string[] = [];
    document.head.insertAdjacentHTML('beforeend', policy);
    document.addEventListener('securitypolicyviolation', ({ violatedDirective }) => blocked.push(violatedDirective));
    return blocked;
  }, NO_STYLES);
}

/** Moves #box into a frame that has the page's policy and lies at the page's corner. */
const moveIntoFrame = (t: Harness) =>
  t.page.evaluate(async () => {
    const frame = document.createElement('iframe');
    frame.style.cssText = 'position: fixed; inset: 0; width: 100%; height: 100%; border: 0';
    frame.srcdoc = '<body>';
    await new Promise((resolve) => document.body.appendChild(frame).addEventListener('load', resolve));
    frame.contentDocument?.body.append(document.getElementById('box') as HTMLElement);
  });

/** Whether a PDF shows the terminal, as text or as an image that is not blank. */
function showsTerminal(pdf: string): boolean {
  const images = [...pdf.matchAll(/\/Subtype \/Image.*?stream\r?\n(.*?)endstream/gs)];
  const bright = images.some(([, data]) => inflateSync(Buffer.from(data, 'latin1')).some((value) => value > 90));
  return bright || /\/FontName \S*Mono/.test(pdf);
}

withEachRenderer((firefox) => {
  for (const [name, styles] of Object.entries(STYLES)) {
    test(`any text stays in its cells under the page's styles: ${name}`, async ({ t }) => {
      await t.open(MARKED, SIZE, styles + BOX);
      await expectMarks(t);
      expect(await t.litCells()).toEqual(expect.arrayContaining(['0,0', '0,4', '1,0', '1,3']));
    });
  }

  for (const kind of ['mount', 'the element']) {
    test(`${kind} needs no style-src, in the page or after a move into a frame${firefox}`, async ({ t, page }) => {
      const blocked = await loadStrict(t);
      if (kind === 'mount') await t.mount(SIZE);
      else {
        await page.locator('#box').evaluate((box, html) => {
          box.innerHTML = html;
          Object.assign(window, { session: box.querySelector('curses-terminal')?.session });
        }, ELEMENT);
      }
      await t.shows('plain');
      // Asked before any screenshot, for which Firefox's driver adds a style of its own.
      expect(await blocked.jsonValue()).toEqual([]);
      await expectMarks(t);
      const { width, height } = await t.screenBox();
      expect(await page.locator('#box > *').boundingBox()).toMatchObject({ width: 1280, height });

      await moveIntoFrame(t);
      await t.send('x');
      await expectMarks(t, 28);
      expect(await t.screenBox()).toMatchObject({ width, height });
    });
  }

  test('a printed page shows the terminal, with what was written while it was out of view', async ({ t, page }) => {
    await t.open(`initscr(); curs_set(0); await getch(); addstr('news'); await getch();`, SIZE, BOX + TALL);
    await expect.poll(() => page.evaluate(() => window.outputs.length)).toBeGreaterThan(0);
    expect(await t.litCells()).toEqual([]);
    await page.evaluate(() => scrollTo(0, 1000));
    await page.screenshot();
    await t.send('\n');
    await t.shows('news');
    expect(showsTerminal((await page.pdf()).toString('latin1'))).toBe(true);
  });
});

test('on narrow paper the whole terminal is scaled to fit', async ({ t, page }) => {
  await t.open(
    MARKED,
    {},
    `<style>#box { width: 800px } @media print { #box { width: 400px } }</style><div id="box"></div>`,
  );
  await t.shows('plain');
  const printed = await page.evaluateHandle(() => {
    const widths: number[] = [];
    const screen = document.querySelector('.xterm-screen') as Element;
    matchMedia('print').onchange = ({ matches }) => matches && widths.push(screen.getBoundingClientRect().width);
    return widths;
  });
  await page.pdf();
  expect((await printed.jsonValue()).map(Math.round)).toEqual([400]);
});

test("the styles outlast a page's own list of sheets, and go with the terminal", async ({ t, page }) => {
  await t.open(MARKED, SIZE);
  await expectMarks(t);
  await page.evaluate(() => {
    document.adoptedStyleSheets = [new CSSStyleSheet()];
  });
  await expect(page.locator('.webcurses-frame')).toHaveCSS('display', 'flex');
  await expectMarks(t);
  await page.evaluate(() => window.session.dispose());
  expect(await page.evaluate(() => document.adoptedStyleSheets.length)).toBe(1);
});
