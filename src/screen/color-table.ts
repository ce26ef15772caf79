import { Recoloring } from '../refresh/recoloring.ts';
import { DEFAULT_COLOR } from '../refresh/rendition.ts';
import type { Screen } from './screen.ts';

const WHITE = 7;
const BLACK = 0;
const SPAN = 2 ** 25;

/** Two colours as one number. */
export const keyOf = (foreground: number, background: number): number =>
  (Math.max(foreground, -1) + 1) * SPAN + Math.max(background, -1) + 1;

/** A screen's colours and pairs as the program defined them. The engine's palette holds them with defaults resolved. */
export class ColorTable {
  /** `COLORS` and `COLOR_PAIRS`, which are 0 until `start_color`. */
  count = 0;
  pairCount = 0;
  /** Whether colour -1 may be used. */
  hasDefaults = false;
  /** Pair 0, which is also what colour -1 stands for. */
  defaults: [number, number] = [WHITE, BLACK];
  /** The colours of each pair in use, as {@link keyOf} packs them. One that is not has -1, or nothing. */
  private readonly keys: number[] = [];
  /** A pair for each combination of colours in use. */
  readonly byColors = new Map<number, number>();
  /** Where `alloc_pair` looks next for a free pair, or for one to take back, and how many are in use. */
  nextFree = 1;
  used = 0;
  /** The colours that `init_color` changed, each with the bytes that did it. */
  readonly redefined = new Map<number, { rgb: [number, number, number]; sequence: string }>();
  private readonly recoloring: Recoloring;

  constructor(screen: Screen) {
    this.recoloring = new Recoloring(screen.display);
  }

  /** The bytes that give the terminal the program's colours. */
  definitions(): string {
    return Array.from(this.redefined.values(), ({ sequence }) => sequence).join('');
  }

  isInUse(pair: number): boolean {
    return this.keys[pair] >= 0;
  }

  colorsOf(pair: number): [number, number] {
    if (pair === 0) return [...this.defaults];
    const key = this.keys[pair];
    return key >= 0 ? [Math.floor(key / SPAN) - 1, (key % SPAN) - 1] : [BLACK, BLACK];
  }

  define(pair: number, foreground: number, background: number): void {
    this.release(pair);
    this.keys[pair] = keyOf(foreground, background);
    this.byColors.set(this.keys[pair], pair);
    this.used++;
    this.resolve(pair, foreground, background);
  }

  /** Makes a pair free for `alloc_pair`. */
  release(pair: number): void {
    if (!this.isInUse(pair)) return;
    if (this.byColors.get(this.keys[pair]) === pair) this.byColors.delete(this.keys[pair]);
    this.keys[pair] = -1;
    this.used--;
  }

  /** Hands every pair to the engine afresh. */
  resolveAll(): void {
    if (this.count === 0) return;
    this.recoloring.reset(BLACK);
    this.resolve(0, DEFAULT_COLOR, DEFAULT_COLOR);
    for (let pair = 1; pair < this.keys.length; pair++)
      if (this.isInUse(pair)) this.resolve(pair, ...this.colorsOf(pair));
  }

  resolve(pair: number, foreground: number, background: number): void {
    const { defaults } = this;
    this.recoloring.set(pair, foreground < 0 ? defaults[0] : foreground, background < 0 ? defaults[1] : background);
  }
}
