// The POSIX library, through one program whose argument names the part to run. The checks are in posix/*.c.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { type Driver, type LaunchOptions, launch } from 'webcurses/testing';
import { compileC } from './compile.ts';

const SOURCES = fileURLToPath(new URL('posix', import.meta.url));
const COMMAND = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

let program: string;

beforeAll(async () => {
  const files = readdirSync(SOURCES).map((name) => [name, readFileSync(join(SOURCES, name))]);
  program = await compileC(Object.fromEntries(files));
}, 300_000);

const start = (part: string, options?: LaunchOptions) => launch(program, { args: [part], ...options });

async function ending(app: Driver) {
  return { code: await app.exited, text: app.text() };
}

const saved = (app: Driver) =>
  Object.fromEntries(Object.entries(app.savedFiles()).map(([path, bytes]) => [path, Buffer.from(bytes).toString()]));

describe('in memory', () => {
  const parts = 'files folders descriptors signals timers waiting clocks identity unsupported text habits'.split(' ');
  test.each(parts)('%s', async (part) => {
    expect(await ending(await start(part))).toEqual({ code: 0, text: 'checked' });
  });

  test('main gets its arguments and environment, and gives the exit code', async () => {
    const app = await launch(program, { args: ['漢字漢字漢字漢字', 'a b', ''], env: { NAME: 'Zoë' } });
    expect(await ending(app)).toEqual({ code: 4, text: '[漢字漢字漢字漢字][a b][]NAME=Zoë' });
  });

  test('err names the program, and exit runs what atexit was given', async () => {
    const text = 'program.wasm: 2 left\nprogram.wasm: map: No such file or directory\ngoodbye';
    expect(await ending(await start('ending'))).toEqual({ code: 3, text });
  });
});

describe('saved files', () => {
  test('a file is saved only when it is whole', async () => {
    const app = await start('saving', { files: { game: 'earlier', old: 'unwanted' } });
    expect(saved(app)).toEqual({});
    await app.type('\r');
    expect(saved(app)).toEqual({ game: 'half and half' });
    await app.type('\r');
    expect(saved(app)).toEqual({ 'slots/1': 'half and half' });
    await app.type('\r');
    expect(saved(app)).toEqual({ 'slots/1': 'half and half', log: 'left open' });
  });

  test('a crash does not save a file that is open', async () => {
    const app = await start('saving');
    await expect(app.type('\r\r!\r')).rejects.toThrow('abort');
    expect(saved(app)).toEqual({ 'slots/1': 'half and half' });
  });
});

describe('the terminal', () => {
  test('a prompt shows before its answer is read, and a line can be edited', async () => {
    const app = await start('prompt');
    expect(app.text()).toBe('Name?');
    await app.type('Adx\x7fa 36\r');
    await app.type('hidden\r');
    await app.press('Control+d');
    expect(await ending(app)).toEqual({ code: 0, text: 'Name? Ada 36\nSecret?\nAda is 36; 6\nchecked' });
  });

  test('raw keys, timeouts and the size', async () => {
    const app = await start('raw_keys');
    await app.waitFor('80x24');
    await app.resize(20, 60);
    await app.waitFor('60x20');
    await app.type('a\x03\r');
    expect(await ending(app)).toEqual({ code: 0, text: '80x24\n60x20\nchecked' });
  });

  test('Ctrl-C restarts a read, cuts it short or ends the program, as its action says', async () => {
    const app = await start('interrupted');
    await app.press('Control+c', 'Enter', 'Control+c');
    await app.type('\x03');
    expect(await ending(app)).toEqual({ code: 130, text: 'restarts\n^Ccaught 2\n\ndoes not\n^Ccaught 2\nends\n^C' });
  });

  test('a handler may print in the middle of a loop that only prints', async () => {
    const app = await start('flood', { autoWait: false });
    await app.waitFor(/\d\n\d/);
    await app.press('Control+c');
    const [before, after] = (await ending(app)).text.split('\n^Ccaught 2\n');
    const numbers = before.split('\n').map(Number);
    expect([numbers.map((number) => number - numbers[0]), after]).toEqual([[...numbers.keys()], 'done']);
  });
});

describe('on real files', () => {
  test.each(['files', 'folders', 'descriptors', 'links', 'identity'])('%s', (part) => {
    const cwd = mkdtempSync(join(tmpdir(), 'webcurses-'));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, 'run', program, part], { cwd });
    expect({ status, text: `${stdout}${stderr}` }).toEqual({ status: 0, text: 'checked\n' });
  });
});
