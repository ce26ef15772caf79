import { Terminal } from '@xterm/xterm';
import xtermStyles from '@xterm/xterm/css/xterm.css?inline';
import { NO_REFLOW, useCursesWidths } from '../cells/provider.ts';
import { describeToReaders } from './accessibility.ts';
import { addElement } from './dom.ts';
import { connectInput } from './input/connect.ts';
import type { Receiver } from './input/receiver.ts';
import inputStyles from './input/styles.css?inline';
import type { MountOptions } from './options.ts';
import { showAlerts } from './picture/alerts.ts';
import { animateBlink } from './picture/blink.ts';
import { shareWebgl } from './picture/contexts.ts';
import { styleCursor } from './picture/cursor.ts';
import { fitter } from './picture/fit.ts';
import { prepareForPrint } from './picture/print.ts';
import { watchSight } from './picture/sight.ts';
import pictureStyles from './picture/styles.css?inline';
import { styleFrame } from './picture/styles.ts';
import { completeThemes } from './picture/theme.ts';
import { followWindow } from './picture/window.ts';
import { gatherColorChanges } from './xterm/color-changes.ts';
import { useWholePixels } from './xterm/dom-cell-width.ts';
import { mendDomColors } from './xterm/dom-colors.ts';
import { pinDomRows } from './xterm/dom-rows.ts';
import { restOutOfView } from './xterm/out-of-view.ts';

export interface Display {
  readonly terminal: Terminal;
  close(): void;
}

/** Builds a terminal inside `element`, with all that it needs to live in a page, and sends its input to `program`. */
export function openDisplay(
  element: HTMLElement,
  options: MountOptions & { term: string },
  program: Receiver & { setSeen(seen: boolean): void },
): Display {
  const frame = addElement(element, 'div', 'frame');
  const stage = addElement(frame, 'div', 'stage');

  // xterm.js ignores the options that are ours.
  const terminal = new Terminal({
    ...NO_REFLOW,
    scrollback: 0,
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
  const removeStyles = styleFrame(terminal, frame, xtermStyles + pictureStyles + inputStyles);
  pinDomRows(terminal);
  mendDomColors(terminal);
  useWholePixels(terminal);
  terminal.open(stage);
  restOutOfView(terminal);
  gatherColorChanges(terminal);
  completeThemes(terminal, frame, options);

  const disconnectInput = connectInput(terminal, { frame, stage }, options, program);
  styleCursor(terminal);
  showAlerts(terminal, stage, options.muted);
  const webgl = shareWebgl(terminal, stage);
  function onSight(inView: boolean): void {
    frame.classList.toggle('webcurses-away', !inView);
    webgl.setInView(inView);
    program.setSeen(inView && !frame.ownerDocument.hidden);
  }
  const closers = [
    disconnectInput,
    describeToReaders(terminal, frame, options.label),
    animateBlink(terminal),
    webgl.close,
    followWindow(terminal, stage, [
      fitter(terminal, stage, options),
      (view) => prepareForPrint(terminal, stage, view),
      (view) => watchSight(stage, view, onSight),
    ]),
    removeStyles,
  ];

  return {
    terminal,
    close() {
      for (const close of closers) close();
      terminal.dispose();
      frame.remove();
    },
  };
}
