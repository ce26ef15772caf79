// A glyph is what a cell holds, as one integer: a code point, or the number of a cluster of several. A wide character
// is in two cells, marked as its left and right half.
import { advance, isControl, joins, stateAfter, widthOf } from './width.ts';

export const SPACE = 0x20;
/** In the picture of the terminal, and only during an update: a cell that may show anything. */
export const UNKNOWN = 0;

const CODE = 0x3fffff;
const LEFT_HALF = 0x400000;
const RIGHT_HALF = 0x800000;
const FIRST_CLUSTER = 0x110000;
const REPLACEMENT = 0xfffd;
/** In UTF-16 units. The longest emoji has 15; marks beyond the limit are dropped. */
const LONGEST_CLUSTER = 64;
const FEWEST_FOR_SWEEP = 512;

const clusters: string[] = [];
const numbers = /* @__PURE__ */ new Map<string, number>();
const unused: number[] = [];
let sweepAt = FEWEST_FOR_SWEEP;

export const isLeftHalf = (glyph: number): boolean => (glyph & LEFT_HALF) !== 0;
export const isRightHalf = (glyph: number): boolean => (glyph & RIGHT_HALF) !== 0;
export const otherHalf = (glyph: number): number => glyph ^ (LEFT_HALF | RIGHT_HALF);
/** Whether a glyph is its own code point: one column wide, and no cluster. */
export const isSimple = (glyph: number): boolean => glyph < FIRST_CLUSTER;
export const isCluster = (glyph: number): boolean => (glyph & CODE) >= FIRST_CLUSTER;

/** The code point of a glyph; for a cluster, the first. */
export const codePointOf = (glyph: number): number =>
  isCluster(glyph) ? (textOf(glyph).codePointAt(0) as number) : glyph & CODE;

export const textOf = (glyph: number): string =>
  isCluster(glyph) ? clusters[(glyph & CODE) - FIRST_CLUSTER] : String.fromCodePoint(glyph & CODE);

/** The width function's state after this glyph. */
export const stateOf = (glyph: number): number =>
  isCluster(glyph) ? stateAfter(textOf(glyph)) : advance(glyph & CODE, 0);

/** The code point at `index`, with U+FFFD for a lone surrogate. */
export function readCodePoint(text: string, index: number): number {
  const codePoint = text.codePointAt(index) as number;
  return codePoint >> 11 === 0x1b ? REPLACEMENT : codePoint;
}

/** Where the character that starts at `index` ends, looking no further than `limit`. */
export function characterEnd(text: string, index: number, limit: number): number {
  let state = 0;
  let end = index;
  while (end < limit) {
    const codePoint = readCodePoint(text, end);
    state = advance(codePoint, state);
    if (end > index && !joins(state)) break;
    end += codePoint > 0xffff ? 2 : 1;
  }
  return end;
}

function clusterNumber(text: string): number {
  let number = numbers.get(text);
  if (number === undefined) {
    number = unused.pop() ?? clusters.length;
    if (number + FIRST_CLUSTER > CODE) return REPLACEMENT;
    // A copy, since a slice would keep the whole of the program's string alive.
    clusters[number] = [...text].join('');
    numbers.set(clusters[number], number);
  }
  return number + FIRST_CLUSTER;
}

/** The glyph (if wide, its left half) for the one character from `index` to `end`. A lone mark sits on a space. */
export function glyphAt(text: string, index: number, end: number): number {
  const first = readCodePoint(text, index);
  const next = index + (first > 0xffff ? 2 : 1);
  const width = widthOf(advance(first, 0));
  if (next >= end && width > 0) return width === 2 ? first | LEFT_HALF : first;
  // A cluster is sent as it is, so a control under a mark becomes the blank that it shows as.
  const base = isControl(first) ? ' ' : (width ? '' : ' ') + String.fromCodePoint(first);
  let cluster = base + text.slice(next, end);
  if (cluster.length > LONGEST_CLUSTER) cluster = cluster.slice(0, LONGEST_CLUSTER).replace(/\p{Cs}$/u, '');
  const code = clusterNumber(cluster);
  return code !== REPLACEMENT && widthOf(stateAfter(cluster)) === 2 ? code | LEFT_HALF : code;
}

/** The glyph for the first character of `text`. */
export const glyphFor = (text: string): number => glyphAt(text, 0, characterEnd(text, 0, text.length));

/** Whether enough clusters have gathered to be worth a {@link sweepClusters}. */
export const sweepIsDue = (): boolean => numbers.size > sweepAt;

/** Forgets every cluster that `visitHeld` does not pass on, so that memory follows what windows hold now. */
export function sweepClusters(visitHeld: (visit: (glyph: number) => void) => void): void {
  const held = new Uint8Array(clusters.length);
  let cells = 0;
  visitHeld((glyph) => {
    cells++;
    if (isCluster(glyph)) held[(glyph & CODE) - FIRST_CLUSTER] = 1;
  });
  for (const [text, number] of numbers) {
    if (held[number]) continue;
    numbers.delete(text);
    clusters[number] = '';
    unused.push(number);
  }
  sweepAt = 2 * numbers.size + Math.max(FEWEST_FOR_SWEEP, cells >> 7);
}
