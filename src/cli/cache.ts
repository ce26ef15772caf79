// Remembers the results of the compiler's steps on the disk, by the contents of all that went into them.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { type Entry, ROOT, THEIRS } from '../c/compiler/files.ts';
import type { Job, Outcome } from '../c/compiler/llvm.ts';

const MOST_BYTES = 256 * 2 ** 20;
/** One command line keeps this many results, for as many states of its files. */
const MOST_VARIANTS = 6;

function cacheFolder(): string {
  const { WEBCURSES_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return WEBCURSES_CACHE || join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache'), 'webcurses', 'cc');
}

export function hash(...parts: (string | Uint8Array)[]): string {
  const sum = createHash('sha256');
  for (const part of parts) sum.update(`${part.length}:`).update(part);
  return sum.digest('hex');
}

const ENTRY_NAME = /^[0-9a-f]{64}\b/;

/** Removes the entries that have gone unused for longest, until the rest fit. */
function trim(folder: string): void {
  const entries = readdirSync(folder)
    .filter((name) => ENTRY_NAME.test(name))
    .map((name) => ({ path: join(folder, name), stats: statSync(join(folder, name)) }));
  let total = 0;
  for (const { path, stats } of entries.sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs)) {
    total += stats.size;
    if (total > MOST_BYTES) rmSync(path, { force: true });
  }
}

function load<Value>(key: string): Value | undefined {
  const path = join(cacheFolder(), key);
  try {
    utimesSync(path, new Date(), new Date());
    return deserialize(readFileSync(path));
  } catch {
    return undefined;
  }
}

function store(key: string, value: unknown): void {
  const folder = cacheFolder();
  const draft = join(folder, `${key}.${process.pid}`);
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(draft, serialize(value));
    renameSync(draft, join(folder, key));
    // Keys are evenly spread, so this is one time in sixteen.
    if (key.startsWith('0')) trim(folder);
  } catch {
    // A cache that cannot be written costs only time.
  }
}

/** The result of `make`, which depends on nothing but `key`. */
export async function remembered<Value>(key: string, make: () => Promise<Value>): Promise<Value> {
  const known = load<Value>(key);
  if (known !== undefined) return known;
  const value = await make();
  store(key, value);
  return value;
}

interface Variant {
  /** Each path that the tool looked for, and what it found there. */
  saw: [path: string, fingerprint: string][];
  outcome: Outcome;
}

const fingerprints = new WeakMap<Entry, string>();

function fingerprint(entry: Entry | undefined): string {
  if (!entry) return 'nothing';
  if (!entry.bytes) return 'folder';
  if (!fingerprints.has(entry)) fingerprints.set(entry, hash(entry.realPath, entry.bytes));
  return fingerprints.get(entry) as string;
}

const CLOCK_MACROS = /__(DATE|TIME|TIMESTAMP)__/;
const readsClock = (text: Uint8Array | string | undefined): boolean =>
  CLOCK_MACROS.test(Buffer.from(text ?? '').toString('latin1'));

/** Runs a job, unless it has run before and every file that it then looked for is as it was. */
export async function runOnce(version: string, job: Job, run: (job: Job) => Promise<Outcome>): Promise<Outcome> {
  const key = hash(version, job.stdin ?? '', ...job.args);
  const variants = load<Variant[]>(key) ?? [];
  const known = variants.find(({ saw }) => saw.every(([path, found]) => fingerprint(job.files(path)) === found));
  if (known) return known.outcome;

  const saw = new Map<string, string>();
  let isTimeless = !readsClock(job.stdin) && !readsClock(job.args.join());
  const outcome = await run({
    ...job,
    files(path) {
      const entry = job.files(path);
      // The compiler's own files go with its version.
      if (path.startsWith(THEIRS) || saw.has(path)) return entry;
      saw.set(path, fingerprint(entry));
      if (!path.startsWith(`${ROOT}/`) && readsClock(entry?.bytes)) isTimeless = false;
      return entry;
    },
  });
  // What it replaced has no bearing on what it wrote.
  for (const path of outcome.written.keys()) saw.delete(path);
  if (isTimeless) store(key, [{ saw: [...saw], outcome }, ...variants].slice(0, MOST_VARIANTS));
  return outcome;
}
