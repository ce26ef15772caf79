// Notices that files have changed. It polls, which outlasts the ways in which editors and make replace a file.
import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

const LEAST_PAUSE = 200;

/** For each path, something that differs whenever its file does. */
export type Stamps = Map<string, string>;

function stamp(path: string): string {
  try {
    const stats = statSync(path);
    return stats.isFile() ? `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}` : 'folder';
  } catch {
    return 'nothing';
  }
}

/** A path that `earlier` has keeps the stamp that it had then, so that a change since is still to be noticed. */
export const stampAll = (paths: string[], earlier?: Stamps): Stamps =>
  new Map(paths.map((path) => [path, earlier?.get(path) ?? stamp(path)]));

/** Resolves when the list of paths, or any of their files, is no longer as `stamps` has it. */
export async function changed(list: () => string[], stamps: Stamps): Promise<void> {
  for (;;) {
    const start = performance.now();
    const now = stampAll(list());
    if (now.size !== stamps.size || [...now].some(([path, mark]) => stamps.get(path) !== mark)) return;
    // However many files there are, looking takes at most a twentieth of the time.
    await sleep(Math.max(LEAST_PAUSE, 20 * (performance.now() - start)));
  }
}
