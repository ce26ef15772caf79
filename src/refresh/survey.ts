import type { Display } from './display.ts';

/**
 * Narrows each row of `changes` to its first and last cell that really differ, and forgets its estimates. Gives the
 * number of rows left.
 */
export function survey({ wanted, shown, changes, cols, work }: Display): number {
  let rows = 0;
  for (let y = changes.top; y <= changes.bottom; y++) {
    if (!changes.has(y)) continue;
    work.keepCost[y] = work.freshCost[y] = -1;
    const start = y * cols;
    const end = start + changes.last(y) + 1;
    const first = wanted.firstUnequal(start + changes.first(y), end, shown, 0);
    changes.clearRow(y);
    if (first === end) continue;
    changes.mark(y, first - start, wanted.lastUnequal(first, end, shown, 0) - start);
    rows++;
  }
  return rows;
}
