import type { System } from '../../process/system.ts';
import { screen } from '../../screen/state.ts';

const isOnScreen = (): boolean => screen?.ended === false;

/**
 * The message of a `sys.exit("...")` with no `endwin` before it. Python writes that on curses' screen, which goes when
 * the terminal is restored.
 */
export class LastWords {
  private words?: Uint8Array;

  readonly hear = (bytes: Uint8Array): void => {
    this.words = isOnScreen() ? bytes : undefined;
  };

  repeat({ terminal, restoreTerminal }: System): void {
    if (!this.words || !terminal.isTerminal(2)) return;
    restoreTerminal();
    terminal.write(2, this.words);
  }
}
