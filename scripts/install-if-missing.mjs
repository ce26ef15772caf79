// Installs the packages unless node_modules already holds what the lock file names.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
const isInstalled = (folder, version) =>
  existsSync(`${folder}/package.json`) && read(`${folder}/package.json`).version === version;

const missing = Object.entries(read('package-lock.json').packages).some(
  ([folder, { version, optional }]) => folder !== '' && !optional && !isInstalled(folder, version),
);
// No package needs its install script, and ours would build what the caller is about to build.
if (missing) execSync('npm ci --ignore-scripts --include=dev --no-audit --no-fund', { stdio: 'inherit' });
