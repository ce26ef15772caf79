// The stack of panels on a screen, and how it reaches the virtual screen.
//
// Windows go into the update from the bottom up, stdscr first. A line that one window copies may paint over the
// windows above it, so those have that line touched before their turn. Nothing is erased along the way and the terminal
// hears only of the finished picture, which is why nothing flickers.
import {
  getbegx,
  getbegy,
  getmaxx,
  getmaxy,
  is_linetouched,
  touchline,
  touchwin,
  type WINDOW,
  wnoutrefresh,
  wsyncdown,
} from '../curses/index.ts';

/** Screen cells from `top` and `left` up to, but not including, `bottom` and `right`. */
interface Area {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** What the stack knows of a panel. */
export interface Layer {
  window: WINDOW;
  /** Where a visible panel was last seen: its window may have been moved, resized or deleted since. */
  area?: Area;
}

function areaOf(window: WINDOW): Area {
  const top = getbegy(window);
  const left = getbegx(window);
  return { top, left, bottom: top + getmaxy(window), right: left + getmaxx(window) };
}

const sameArea = (a: Area, b: Area): boolean =>
  a.top === b.top && a.left === b.left && a.bottom === b.bottom && a.right === b.right;

export class Stack<Panel extends Layer> {
  /** The visible panels, lowest first. */
  readonly panels: Panel[] = [];
  readonly #ground: WINDOW;

  constructor(ground: WINDOW) {
    this.#ground = ground;
  }

  /** Takes `panel` out of the stack, if it is there, and puts it back at `index` when one is given. */
  place(panel: Panel, index?: number): void {
    if (panel.area) this.panels.splice(this.panels.lastIndexOf(panel), 1);
    if (index !== undefined) this.panels.splice(index, 0, panel);
    this.uncover(panel, index !== undefined);
  }

  /** Touches the panel and the lines of every window that it lay over or under. */
  uncover(panel: Panel, isShown = panel.area !== undefined): void {
    const { area } = panel;
    panel.area = isShown ? areaOf(panel.window) : undefined;
    touchwin(panel.window);
    if (!area) return;
    for (const window of this.#windows()) {
      const { top, left, bottom, right } = areaOf(window);
      const first = Math.max(top, area.top);
      const count = Math.min(bottom, area.bottom) - first;
      if (count > 0 && left < area.right && area.left < right) touchline(window, first - top, count);
    }
  }

  /** Puts every window into the next update, each over those below it. */
  compose(): void {
    for (const panel of this.panels) {
      if (!sameArea(panel.area as Area, areaOf(panel.window))) this.uncover(panel);
    }
    // For each screen row, the columns that lower windows may have painted.
    const paintedFrom: number[] = [];
    const paintedTo: number[] = [];
    for (const window of this.#windows()) {
      const { top, left, bottom, right } = areaOf(window);
      wsyncdown(window);
      for (let y = top; y < bottom; y++) {
        const from = paintedFrom[y] ?? Infinity;
        const to = paintedTo[y] ?? 0;
        if (from < right && left < to) touchline(window, y - top, 1);
        else if (!is_linetouched(window, y - top)) continue;
        paintedFrom[y] = Math.min(from, left);
        paintedTo[y] = Math.max(to, right);
      }
      wnoutrefresh(window);
    }
  }

  #windows(): WINDOW[] {
    return [this.#ground, ...this.panels.map((panel) => panel.window)];
  }
}
