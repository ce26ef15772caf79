// Lints and type-checks our Python, with Ruff and Pyright. With --write it formats it too.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { PositionEncoding, Workspace } from '@astral-sh/ruff-wasm-nodejs';

const FOLDERS = ['src/python', 'scripts/python', 'test/python', 'src/site', 'bench'];

const ruff = new Workspace(
  {
    'target-version': 'py314',
    'line-length': 120,
    lint: {
      select: ['E', 'W', 'F', 'B', 'UP', 'ANN', 'SIM', 'RUF'],
      // curses and curses.panel are, by their definition, all the names of a built-in module.
      ignore: ['F403', 'SIM905'],
    },
  },
  PositionEncoding.Utf16,
);

function faultsIn(path) {
  const source = readFileSync(path, 'utf8');
  const faults = ruff
    .check(source)
    .map(({ code, message, start_location: { row } }) => `${path}:${row}: ${code} ${message}`);
  const formatted = ruff.format(source);
  if (formatted === source) return faults;
  if (!process.argv.includes('--write')) return [...faults, `${path}: not formatted. Run this with --write`];
  writeFileSync(path, formatted);
  return faults;
}

const paths = FOLDERS.flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`));
const faults = paths.filter((path) => path.endsWith('.py')).flatMap(faultsIn);
for (const fault of faults) console.error(fault);
const pyright = spawnSync(process.execPath, ['node_modules/pyright/index.js', '--warnings', '-p', 'scripts/python'], {
  stdio: 'inherit',
});
if (faults.length > 0 || pyright.status !== 0) process.exitCode = 1;
