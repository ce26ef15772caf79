// Users' projects: folders outside the checkout, with the package installed as a user would install it.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test as base } from '../support/fixtures.ts';

export const INSTALL_TIMEOUT = 600_000;

/** The environment of a user's shell, which has nothing of the test run's own. */
export const userEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle)_|npm_config_local_prefix|GIT_|FORCE_COLOR)/.test(name),
  ),
);

/** The path of one of the checkout's tools, such as vite. */
export const tool = (name: string): string => resolve('node_modules/.bin', name);

/** Runs a command, and gives its standard output. A failure's message holds all that it printed. */
export function execute(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((done, fail) => {
    execFile(command, args, { cwd, env: userEnvironment, maxBuffer: 1 << 26 }, (error, stdout) =>
      error ? fail(new Error(`${error.message}\n${stdout}`)) : done(stdout),
    );
  });
}

/** Writes files into a new folder of a project, and gives the folder. */
export function addFolder(project: string, files: Record<string, string>): string {
  const folder = mkdtempSync(join(project, 'app-'));
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

/** Commits the checkout's files, as they are now, to a new repository. */
async function snapshot(folder: string): Promise<void> {
  const files = await execute('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0').filter(existsSync)) cpSync(file, join(folder, file));
  const git = ['-c', 'user.name=test', '-c', 'user.email=test@localhost', '-c', 'commit.gpgsign=false'];
  for (const step of ['init', 'add --all', 'commit --message=Snapshot']) {
    await execute(folder, 'git', ...git, ...step.split(' '));
  }
}

async function install(folder: string, source: string): Promise<string> {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  await execute(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source);
  for (const name of ['react', 'react-dom', 'vitest']) {
    symlinkSync(resolve('node_modules', name), join(folder, 'node_modules', name), 'junction');
  }
  return folder;
}

interface Installs {
  /** A temporary folder, with a copy of the checkout in its `repository`. */
  scratch: string;
  /** The file that `npm pack` made. */
  tarball: string;
  /** Projects that have installed the package. */
  fromTarball: string;
  fromGit: string;
}

const once = { scope: 'worker', timeout: INSTALL_TIMEOUT } as const;

export const test = base.extend<object, Installs>({
  scratch: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const folder = realpathSync(mkdtempSync(join(tmpdir(), 'webcurses-install-')));
      await snapshot(join(folder, 'repository'));
      await use(folder);
      rmSync(folder, { recursive: true });
    },
    once,
  ],
  tarball: [
    async ({ scratch }, use) => {
      // Packing builds, and in the checkout that would take dist/ from under the other tests.
      const repository = join(scratch, 'repository');
      symlinkSync(resolve('node_modules'), join(repository, 'node_modules'), 'junction');
      const printed = await execute(repository, 'npm', 'pack', '--pack-destination', scratch);
      await use(join(scratch, printed.trim().replace(/.*\n/s, '')));
    },
    once,
  ],
  fromTarball: [async ({ scratch, tarball }, use) => use(await install(join(scratch, 'packed'), tarball)), once],
  fromGit: [
    async ({ scratch }, use) =>
      use(await install(join(scratch, 'cloned'), `git+${pathToFileURL(join(scratch, 'repository'))}`)),
    once,
  ],
});
