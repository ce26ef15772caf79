import { expect, test } from '../support/fixtures.ts';
import { siteWith } from './site.ts';

const LOADING = { timeout: 90_000 };

const GAME = {
  '/game/main.py': `import curses, sys
import scores
from rules import POINTS

def play(screen):
    score = 0
    try:
        while True:
            screen.addstr(0, 0, f"{open('title.txt').read()} for {sys.argv[1]}: score {score}, best {scores.best()}")
            key = screen.getkey()
            if key == "KEY_UP":
                score += POINTS
            elif key == "!":
                scores.fail()
            elif key == "t":
                screen.addstr(1, 0, "thinking")
                screen.refresh()
                while True:
                    pass
    except KeyboardInterrupt:
        scores.keep(score)
        screen.addstr(2, 0, "Stopped. Press a key")
        screen.getch()

curses.wrapper(play)
print("Goodbye,", input("Your name? "))
`,
  '/game/scores.py': `from pathlib import Path
FILE = Path.home() / ".best"
def best():
    return int(FILE.read_text()) if FILE.exists() else 0
def keep(score):
    FILE.write_text(str(max(score, best())))
def fail():
    return 1 / 0
`,
  '/game/rules/__init__.py': 'from .points import POINTS',
  '/game/rules/points.py': 'POINTS = 10',
  '/title.txt': 'Climb',
};

const ATTRIBUTES = `src="game/main.py" args="Zoë" persist="climb" files='{"title.txt": "title.txt"}'`;

const shows = (page, text: string, options?) => expect.poll(() => page.evaluate('shown()'), options).toContain(text);

test('a program of several files catches Ctrl-C, keeps a score, and reports its failure @firefox', async ({
  page,
  serve,
}) => {
  await page.goto(await serve(siteWith(ATTRIBUTES, GAME)));
  await shows(page, 'Climb for Zoë: score 0, best 0', LOADING);
  await page.click('curses-terminal');
  for (const key of ['ArrowUp', 'ArrowUp', 't']) await page.keyboard.press(key);
  await shows(page, 'score 20, best 0\nthinking');
  await page.keyboard.press('Control+c');
  await shows(page, 'Stopped. Press a key');
  await page.keyboard.press('x');
  await shows(page, 'Your name?');
  await page.keyboard.type('Ada\n');
  await expect.poll(() => page.evaluate('heard')).toEqual([{ exit: 0 }]);
  expect(await page.evaluate('shown()')).toBe('Your name? Ada\nGoodbye, Ada');

  await page.evaluate(() => document.querySelector('curses-terminal').session.savedFiles());
  await page.reload();
  await shows(page, 'score 0, best 20', LOADING);
  await page.click('curses-terminal');
  await page.keyboard.type('!');
  const error = {
    message: 'ZeroDivisionError: division by zero',
    file: 'scores.py',
    line: 8,
    stack: expect.stringMatching(/^Traceback/),
  };
  await expect.poll(() => page.evaluate('heard')).toEqual([{ error }, { exit: 1 }]);
  await shows(page, 'line 8, in fail\n    return 1 / 0');
});

test('the terminal shows progress while the interpreter loads, and only the site is asked for it', async ({
  page,
  serve,
}) => {
  const origin = await serve(siteWith('src="slow.py"', { '/slow.py': 'import random\nprint("ready")' }));
  const asked: string[] = [];
  let release: () => void;
  const held = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.context().route('**', async (route) => {
    asked.push(route.request().url());
    if (route.request().url().endsWith('.wasm')) await held;
    await route.continue();
  });
  await page.goto(origin);
  await expect.poll(() => page.evaluate('shown()')).toMatch(/^Loading Python\.\.\. \d\.\d/);
  release();
  await expect.poll(() => page.evaluate('heard'), LOADING).toEqual([{ exit: 0 }]);
  expect(await page.evaluate('shown()')).toBe('ready');
  expect(asked.filter((url) => !url.startsWith(origin))).toEqual([]);
});
