// Runs Python source on the emulator.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { beforeAll, onTestFinished } from 'vitest';
import { type LaunchOptions, launch } from 'webcurses/testing';
import { buildPythonLibrary } from '../../scripts/python/library.mjs';

/** Call it at the top of a test file, since the tests may run before any build. */
export const needsPython = () => beforeAll(buildPythonLibrary, 300_000);

/** A template whose common indentation is dropped, and whose backslashes are Python's. */
export function py(parts: TemplateStringsArray) {
  const text = parts.raw[0].replace(/^\n/, '');
  return text.replace(new RegExp(`^ {0,${text.search(/\S/)}}`, 'gm'), '');
}

/** Writes files into a folder that lasts for the test. */
export function folderWith(files: Record<string, string | Uint8Array>) {
  const folder = mkdtempSync(join(tmpdir(), 'webcurses-python-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  return folder;
}

/** Starts `source` as main.py, with the files `beside` it. */
export async function python(
  source: string | Uint8Array,
  { beside, ...options }: LaunchOptions & { beside?: object } = {},
) {
  const terminal = await launch(join(folderWith({ 'main.py': source, ...beside }), 'main.py'), {
    cols: 120,
    timeout: 20_000,
    ...options,
  });
  onTestFinished(() => terminal.close());
  return terminal;
}

export const savedText = (terminal) =>
  Object.fromEntries(
    Object.entries(terminal.savedFiles()).map(([name, bytes]) => [name, Buffer.from(bytes).toString()]),
  );
