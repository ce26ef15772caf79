// What every browser must do with C programs. Engines differ in how they word traps and print stacks.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { buildCrashes, CRASHES } from '../../test/c/crashes.ts';
import type { Content } from '../support/server.ts';

const PAGE = '<!doctype html><title>C</title><script type="module" src="/lib/element.js"></script><body>';

/** Nothing but WebAssembly may be compiled. */
const POLICY = "script-src 'self' 'wasm-unsafe-eval'; worker-src 'self' blob:";

/** A site with the stored sample, crashes.c as program.wasm, and `more` files. */
export async function site(folder: string, more: Record<string, Uint8Array> = {}): Promise<Content> {
  mkdirSync(folder, { recursive: true });
  copyFileSync(await buildCrashes(), `${folder}/program.wasm`);
  for (const [name, bytes] of Object.entries(more)) writeFileSync(`${folder}/${name}`, bytes);
  return {
    files: { '/index.html': PAGE },
    folders: { '/lib/': 'dist/standalone', '/samples/': 'test/samples', '/': folder },
    headers: { 'content-security-policy': POLICY },
  };
}

export interface Play {
  src: string;
  args: string;
  /** Keys, each with the text that the terminal has to show first. */
  steps: [text: string, keys: string][];
}

/** Runs in the page. Gives how the program ended. */
export async function play({ src, args, steps }: Play) {
  await customElements.whenDefined('curses-terminal');
  const files = JSON.stringify({ given: { text: 'four' } });
  document.body.innerHTML = `<curses-terminal src="${src}" args="${args}" files='${files}' rows="9" cols="80">`;
  const { session } = document.body.firstChild;
  let message = '';
  session.addEventListener('error', ({ detail }) => {
    message = detail.message;
  });
  const row = (y: number) => session.terminal.buffer.active.getLine(y).translateToString();
  for (const [text, keys] of steps) {
    while (!message && ![0, 1, 2, 3, 4].some((y) => row(y).includes(text)))
      await new Promise((go) => setTimeout(go, 10));
    session.send(keys);
  }
  return { code: await session.exited, message };
}

type Player = (play: Play) => ReturnType<typeof play>;

export async function checkSample(player: Player, src = 'samples/program-1.wasm') {
  const steps: Play['steps'] = [
    ['Name?', 'Ada\r'],
    ['word user 80x9 cooked 0, 4 bytes, 2 wide, rang 1', '\x1bOB'],
    ['at south', 'q'],
  ];
  expect(await player({ src, args: 'word', steps })).toEqual({ code: 7, message: '' });
}

export async function checkCrashes(player: Player) {
  for (const [args, [code, cause]] of Object.entries(CRASHES)) {
    const ending = await player({ src: 'program.wasm', args, steps: [['on the screen', 'xx']] });
    expect.soft(ending, args).toEqual({ code, message: `program.wasm crashed: ${cause}` });
  }
}
