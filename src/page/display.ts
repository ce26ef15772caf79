import { Terminal } from '@xterm/xterm';
import xtermStyles from '@xterm/xterm/css/xterm.css?inline';
import { NO_REFLOW, useCursesWidths } from '../cells/provider.ts';
import { describeToReaders } from './accessibility.ts';
import { showAlerts } from './alerts.ts';
import { animateBlink } from './blink.ts';
import { handleClipboard } from './clipboard.ts';
import { styleCursor } from './cursor.ts';
import { addElement, hasFocus, listen } from './dom.ts';
import { keepFitted } from './fit.ts';
import { gatherColorChanges } from './internals.ts';
import { addKeyBar } from './key-bar.ts';
import { handleKeys, type KeyReceiver } from './keys.ts';
import type { MountOptions } from './options.ts';
import { drawWithWebgl } from './renderer.ts';
import { shareScrolling } from './scrolling.ts';
import styles from './styles.css?inline';

export interface Display {
  readonly terminal: Terminal;
  close(): void;
}

/** Builds a terminal inside `element`, with all that it needs to live in a page, and sends its input to `program`. */
export function openDisplay(
  element: HTMLElement,
  options: MountOptions & { term: string },
  program: KeyReceiver & { send(text: string): void },
): Display {
  const frame = addElement(element, 'div', 'frame');
  // Styles inside the frame go wherever it goes, into a shadow root too.
  addElement(frame, 'style', 'styles').textContent = xtermStyles + styles;
  const stage = addElement(frame, 'div', 'stage');

  // xterm.js ignores the options that are ours.
  const terminal = new Terminal({
    ...NO_REFLOW,
    scrollback: 0,
    // After `start_color` the screen is COLOR_BLACK, which in xterm.js is a grey that its margins are not.
    theme: { black: '#000' },
    cursorStyle: 'bar',
    cursorWidth: 2,
    altClickMovesCursor: false,
    macOptionClickForcesSelection: true,
    rescaleOverlappingGlyphs: true,
    ...options,
    allowProposedApi: true,
    convertEol: false,
  });
  useCursesWidths(terminal);
  terminal.open(stage);
  gatherColorChanges(terminal);

  const withKeyBar = options.keyBar ? addKeyBar(terminal, frame) : undefined;
  terminal.onData((text) => program.send(withKeyBar ? withKeyBar(text) : text));
  handleKeys(terminal, options.term, program);
  handleClipboard(terminal, stage);
  shareScrolling(terminal, stage);
  styleCursor(terminal);
  showAlerts(terminal, stage, options.muted);
  const closers = [
    describeToReaders(terminal, frame, options.label),
    animateBlink(terminal),
    drawWithWebgl(terminal, stage),
    keepFitted(terminal, stage, options),
  ];
  if (options.confirmClose) {
    closers.push(
      listen(window, 'beforeunload', (event) => {
        if (program.running() && hasFocus(terminal.textarea)) event.preventDefault();
      }),
    );
  }

  return {
    terminal,
    close() {
      for (const close of closers) close();
      terminal.dispose();
      frame.remove();
    },
  };
}
