import { BOX, expect, test } from './harness.ts';

const SAY = "initscr(); noecho(); const say = (text) => { addstr(text + ' '); refresh(); };";
const compute = (ms: number) => `for (const end = Date.now() + ${ms}; Date.now() < end; );`;

test('the element gives a program its words and environment, and carries messages both ways @firefox', async ({
  t,
  page,
}) => {
  const tag = `<curses-terminal src="/main.js" args="-n 'a b' c\\ d &quot;&quot;" env='{"LEVEL":"3"}'></curses-terminal>`;
  await t.load(
    `const { args, env, post, onMessage } = context;
    await napms(50);
    await new Promise(() => onMessage((data) => post({ args, env, data })));`,
  );
  const answers = await page.evaluate((tag) => {
    document.body.insertAdjacentHTML('beforeend', tag);
    const element = document.querySelector('curses-terminal');
    const early = { list: [1] };
    element.session.post(early);
    early.list.push(2);
    element.session.post({ curses: 'start' });
    const heard = [];
    return new Promise((resolve) =>
      element.addEventListener('message', ({ detail }) => heard.push(detail) === 2 && resolve(heard)),
    );
  }, tag);
  const given = { args: ['-n', 'a b', 'c d', ''], env: { LEVEL: '3' } };
  expect(answers).toEqual([
    { ...given, data: { list: [1] } },
    { ...given, data: { curses: 'start' } },
  ]);
});

test('a bad value for each option of a process is named', async ({ t, page }) => {
  await t.load('');
  const attributes = [
    'args="\'open"',
    'env=\'{"A":1}\'',
    'files=\'{"a":\'',
    'type="c"',
    'loading="soon"',
    'persist=""',
  ];
  const messages = await page.evaluate(async (attributes) => {
    const messages = [];
    for (const attribute of attributes) {
      document.body.innerHTML = `<curses-terminal src="/main.js" rows="2" ${attribute}></curses-terminal>`;
      const { detail } = await new Promise((resolve) => document.body.firstChild.addEventListener('error', resolve));
      messages.push(detail.message);
    }
    return messages;
  }, attributes);
  expect(messages).toEqual(
    attributes.map((each) => expect.stringContaining(`The option ${each.split('=')[0]} must be`)),
  );
});

test('a handled Ctrl-C spares a program that waits or computes, but not one that is stuck', async ({ t }) => {
  await t.open(`${SAY} context.onSignal('SIGINT', say); say('waiting'); await getch();
    say('busy'); ${compute(1500)} await getch();
    say('stuck'); for (;;);`);
  await t.shows('waiting');
  await t.send('\x03');
  await t.send('x');
  await t.shows('busy');
  await t.send('\x03');
  await t.shows('waiting SIGINT busy SIGINT');
  await t.send('x');
  await t.shows('stuck');
  await t.send('\x03');
  expect(await t.exited()).toBe(130);
});

test('flushinp drops keys that were typed while the program computed @firefox', async ({ t, page }) => {
  await t.load(`${SAY} say('ready'); await getch(); say('busy'); ${compute(1000)} flushinp();
    say('flushed'); for (;;) say(keyname(await getch()));`);
  await t.mount();
  await t.shows('ready');
  await page.evaluate(
    () => window.session.send('a') ?? window.session.send('b') ?? setTimeout(() => window.session.send('c')),
  );
  await t.shows('flushed');
  await t.send('d');
  await expect.poll(t.text).toBe('ready busy flushed d');
});

test('a lazy terminal starts no worker until it nears the viewport, and keeps what it was sent', async ({
  t,
  page,
}) => {
  await t.open(
    `${SAY} say(keyname(await getch())); await getch();`,
    { loading: 'lazy' },
    `<div style="height: 5000px"></div>${BOX}`,
  );
  await t.send('k');
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  expect(page.workers()).toEqual([]);
  await page.locator('#box').scrollIntoViewIfNeeded();
  await t.shows('k');
  expect(page.workers()).toHaveLength(1);
});

test('a missing runtime is named, with the command that copies it', async ({ t }) => {
  await t.load('');
  await t.mount({ src: '/game.wasm?v=2', assets: '/nowhere' });
  expect(await t.exited()).toBe(1);
  expect((await t.errors())[0].message).toMatch(/\/nowhere\/c\.js could not be loaded.*webcurses assets FOLDER --c/);
});
