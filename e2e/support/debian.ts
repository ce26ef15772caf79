// Gets a program from Debian's packages without installing it, so without root and with no change to the system.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';

const CACHE = resolve('node_modules/.cache/debian');

function download(name: string, root: string): void {
  mkdirSync(CACHE, { recursive: true });
  const scratch = mkdtempSync(join(CACHE, 'download-'));
  const [lists, archives, files] = ['lists', 'archives', 'files'].map((folder) => join(scratch, folder));
  const settings = [
    `Dir::State::Lists=${lists}`,
    `Dir::Cache=${scratch}`,
    `Dir::Cache::Archives=${archives}`,
    'Debug::NoLocking=true',
  ];
  const apt = (...args: string[]) =>
    execFileSync('apt-get', ['-qq', ...settings.flatMap((each) => ['-o', each]), ...args], { stdio: 'pipe' });
  try {
    for (const folder of [lists, archives]) mkdirSync(join(folder, 'partial'), { recursive: true });
    apt('update');
    apt('install', '--download-only', '--reinstall', '--no-install-recommends', name);
    for (const file of readdirSync(archives)) {
      if (file.endsWith('.deb')) execFileSync('dpkg-deb', ['--extract', join(archives, file), files]);
    }
    renameSync(files, root);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** The folder that holds a package and whatever it needs that the system lacks, and the environment to run it in. */
export function unpackDebianPackage(name: string): { root: string; env: NodeJS.ProcessEnv } {
  const root = join(CACHE, name);
  if (!existsSync(root)) {
    console.warn(`Fetching Debian's ${name} into ${root}`);
    download(name, root);
  }
  const libraries = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((path) =>
    /\.so\.\d|\.so$/.test(path),
  );
  const folders = new Set(libraries.map((path) => join(root, dirname(path))));
  return { root, env: { ...process.env, LD_LIBRARY_PATH: [...folders].join(delimiter) } };
}
