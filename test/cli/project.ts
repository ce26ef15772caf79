// A user's folder, and the built `webcurses` command run in it.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export function project(files: Record<string, string | Uint8Array> = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'webcurses-project-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = (name: string) => join(folder, name);
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), contents);
  }
  return {
    path,
    read: (name: string) => readFileSync(path(name)),
    list: (name: string) => readdirSync(path(name), { recursive: true, encoding: 'utf8' }).sort(),
    webcurses(args: string[], { input = '', within = '.' } = {}) {
      const options = { cwd: path(within), input, encoding: 'utf8' } as const;
      const { status, stdout, stderr } = spawnSync(process.execPath, [resolve('dist/cli.js'), ...args], options);
      return { status, stdout, stderr };
    },
  };
}
