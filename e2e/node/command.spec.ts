import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { test } from './shell.ts';

test('one Ctrl-C reaches a Python program once, though Node 20 runs it in a second process', async ({ shell }) => {
  const source = `import signal, time
presses = []
signal.signal(signal.SIGINT, lambda *_: presses.append(1))
print('ready')
while not presses: time.sleep(0.1)
time.sleep(1)
raise SystemExit(10 + len(presses))`;
  writeFileSync(join(shell.folder, 'count.py'), source);
  shell.type('node node_modules/webcurses/dist/cli.js run count.py\r');
  await expect.poll(shell.text, { timeout: 90_000 }).toContain('ready');
  shell.type('\x03');
  expect(await shell.restored()).toBe(11);
});
