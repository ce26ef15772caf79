import type { Terminal } from '@xterm/xterm';
import { onConnect, windowOf } from '../dom.ts';
import { changeWindow } from '../xterm/change-window.ts';

/** Starts something that lasts while the terminal is in this window, and returns "stop". */
export type InWindow = (view: typeof window) => () => void;

/** Keeps xterm.js, and each of `starters`, working with whichever window holds the terminal. Returns "stop". */
export function followWindow(terminal: Terminal, stage: HTMLElement, starters: InWindow[]): () => void {
  let view = windowOf(stage);
  let stoppers = starters.map((start) => start(view));
  function stop(): void {
    for (const stopper of stoppers) stopper();
  }

  onConnect(stage, () => {
    if (windowOf(stage) === view) return;
    stop();
    view = windowOf(stage);
    changeWindow(terminal, stage);
    stoppers = starters.map((start) => start(view));
  });
  return stop;
}
