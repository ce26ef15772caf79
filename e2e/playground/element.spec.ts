import { exampleFiles } from '../install/examples.ts';
import { button, editor, expectSoundLayout, terminal, write } from '../site/workbench.ts';
import { expect, siteTest as test } from '../support/fixtures.ts';
import { allBlocks, article, block, programs, requestsOf, SLOW } from './article.ts';

test('twenty blocks load one small file, and the editor only on first use', async ({ page, serve, request }) => {
  const requests = requestsOf(page);
  const origin = await serve(article(allBlocks.repeat(7)));
  await page.goto(origin);
  await expect(button(page, 'Run')).toHaveCount(21);
  await expect(page.locator('pre').first()).toBeVisible();
  expect(requests).toEqual(['/', '/lib/playground.js']);
  expect((await (await request.get(`${origin}/lib/playground.js`)).body()).length).toBeLessThan(15_000);
  expect([page.frames().length, page.workers().length]).toEqual([1, 0]);

  await button(page, 'Edit').nth(1).click();
  await expect(editor(page)).toBeFocused();
  await expect(page.locator('.tok-keyword').first()).toHaveText('for');
  expect(requests.filter((path) => /python|script|compiler\.js|\.bin|\.json/.test(path))).toEqual([]);
});

test('the code and its language are read through what highlighters add @firefox', async ({ page, serve }) => {
  const blocks = {
    prism:
      '<pre class="language-c"><code><b>a</b>\n\n b&lt;\n<span aria-hidden="true" class="line-numbers-rows">1</span></code></pre>',
    shiki:
      '<pre data-language="c"><code><span class="line">a</span>\n<span class="line"></span>\n<span class="line"> b&lt;</span></code></pre>',
    'lines as blocks':
      '<pre data-lang="C"><code><div><div>a</div></div><div><div>\n</div></div><div> b&lt;</div></code><button>Copy</button></pre>',
    breaks:
      '<pre class="lang-c"><span class="token-line">a<br></span><span class="token-line"><br></span><span class="token-line"> b&lt;<br></span></pre>',
    chroma:
      '<pre><code class="language-c"><span class="line"><span class="ln">1</span>a\n</span><span class="line"><span class="ln">2</span>\n</span> b&lt;\n</code></pre>',
    pygments:
      '<div class="highlight-c"><table><tr><td class="linenos"><pre>1\n2\n3</pre><td><pre>a\n\n b&lt;\n</pre></table></div>',
    pandoc:
      '<div class="sourceCode"><pre class="sourceCode c"><code><span><a aria-hidden="true"></a>a</span>\n\n b&lt;\n</code></pre></div>',
  };
  await page.goto(
    await serve(
      article(
        Object.values(blocks)
          .map((html) => `<curses-playground>${html}</curses-playground>`)
          .join(''),
      ),
    ),
  );
  for (const [n, name] of Object.keys(blocks).entries()) {
    const read = await page
      .locator('curses-playground')
      .nth(n)
      .evaluate((element) => element.program);
    expect(read, name).toMatchObject({ language: 'c', code: 'a\n\n b<\n' });
  }
});

test('a bad attribute is named, and the block stays readable', async ({ page, serve }) => {
  const cases = [
    [block('cobol', '', 'x'), 'language of <curses-playground> must be ts, js, c or python'],
    [block('ts', 'baud="fast"'), 'baud of <curses-playground> must be a whole number from 0 to 10000000, not "fast"'],
    [block('ts', 'compare="idlok speed"'), /must be one of clearok.*not "speed"/],
    [block('ts', 'term="adm3a"'), /must be one of xterm-256color.*not "adm3a"/],
  ] as const;
  await page.goto(await serve(article(cases.map(([html]) => html).join('') + block('c', 'assets="elsewhere"'))));
  for (const [n, [, message]] of cases.entries()) {
    const element = page.locator('curses-playground').nth(n);
    await button(element, 'Run').click();
    await expect(element.locator('.notice')).toContainText(message);
    await expect(element.locator('pre')).toBeVisible();
  }
  await button(page.locator('#c'), 'Run').click();
  await expect(page.locator('.problem')).toContainText(/elsewhere\/playground.*npx webcurses assets/);
});

test("the manual's example is done by keyboard alone, and keeps its draft @firefox", async ({ page, serve }) => {
  const html = exampleFiles('tutorials', 'A whole example')['index.html'];
  await page.goto(await serve({ ...article(''), files: { '/index.html': html } }));
  // What is typed in the editor must not reach the page's shortcuts.
  await page.evaluate(() => addEventListener('keydown', ({ key }) => key === ';' && document.body.remove()));
  await button(page, 'Check').press('Enter');
  await expect(page.locator('.verdict')).toHaveText(/Not yet.*not bold/);
  await expect(button(page, 'Check')).toBeFocused();
  for (const key of ['Tab', 'ControlOrMeta+End', 'ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowUp', 'End'])
    await page.keyboard.press(key);
  await page.keyboard.type(' attron(A_BOLD);');
  for (const key of ['Shift+Tab', 'Enter']) await page.keyboard.press(key);
  await expect(page.locator('.verdict')).toHaveText('Solved!');

  await page.reload();
  await button(page, 'Edit').click();
  await expect(editor(page)).toContainText('attron(A_BOLD);');
});

test("it follows the page's colours and width, and ends with its element", async ({ page, serve }) => {
  const style = `<style>html { color-scheme: light dark } .night { color: oklch(0.9 0 0); background: #111 }</style>`;
  await page.goto(
    await serve(article(style + block('js', 'inspect start="run"', programs.ts.replace(': number', '')) + block('c'))),
  );
  await expect(terminal(page)).toContainText('ts 5');
  await expectSoundLayout(page);

  await page.emulateMedia({ colorScheme: 'light' });
  await expect(page.locator('.editor')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await page.evaluate(() => document.body.classList.add('night'));
  await expect(page.locator('.editor')).toHaveCSS('background-color', 'rgb(27, 27, 29)');

  await write(page, 'let n: number;');
  await button(page.locator('#js'), 'Run').click();
  await expect(page.locator('.problem')).toContainText('SyntaxError');
  await button(page, 'Reset').click();
  await expect(page.locator('.state')).toHaveText('Running');
  await expect.poll(() => page.workers().length).toBe(1);
  await page.locator('#js').evaluate((element) => element.remove());
  await expect.poll(() => page.workers().length).toBe(0);
});

test('a policy that keeps the sandbox from starting is named', async ({ page, serve }) => {
  await page.goto(
    await serve({ ...article(block('ts')), headers: { 'content-security-policy': "default-src 'self'" } }),
  );
  await button(page, 'Run').click();
  await expect(page.locator('.problem')).toContainText('Content-Security-Policy does not let the sandbox start', SLOW);
});
