// Keeps the terminal and its element the same size.
//
// The stage asks for the room that the fixed rows and columns take, or else 24 by 80, and the page gives it what it
// will. xterm.js lies over the stage, outside the layout, so its own size cannot feed back. A free dimension then takes
// as many cells as fit. A fixed one shrinks the font, which unlike a transform keeps text sharp and the mouse exact.
import type { Terminal } from '@xterm/xterm';
import { addElement, listen } from '../dom.ts';
import type { MountOptions } from '../options.ts';
import { cellSize } from '../xterm/cell-size.ts';
import type { InWindow } from './window.ts';

const SMALLEST_FONT = 2;
const FONT_STEP = 0.25;
const MOST_CELLS = 1000;

/** Returns a function that fits the terminal in a window, at once and after any change of room, zoom or font. */
export function fitter(terminal: Terminal, stage: HTMLElement, { rows, cols }: MountOptions): InWindow {
  const { options } = terminal;
  // Text in the terminal's font makes the browser load that font, and changes size when it arrives.
  const sample = addElement(stage, 'span', 'sample');
  let sampleWidth = 0;
  let wantedFont = 0;
  let fittedFont = 0;
  let fittedTo = '';

  function conditions(): string {
    const { width, height } = cellSize(terminal);
    return [stage.clientWidth, stage.clientHeight, width, height, options.fontSize, devicePixelRatio].join();
  }

  function askForRoom(): void {
    const { width, height } = cellSize(terminal);
    stage.style.gridTemplateColumns = `minmax(0, ${Math.ceil((cols ?? 80) * width)}px)`;
    stage.style.height = `${Math.ceil((rows ?? 24) * height)}px`;
  }

  /** By what factor the fixed dimensions could grow within this room. */
  function slack(width: number, height: number): number {
    const cell = cellSize(terminal);
    return Math.min(cols ? width / (cols * cell.width) : 1, rows ? height / (rows * cell.height) : 1);
  }

  function refit(): void {
    // A size other than the one set here is the user's own new choice.
    if (options.fontSize !== fittedFont) wantedFont = options.fontSize as number;
    options.fontSize = fittedFont = wantedFont;
    askForRoom();
    const { clientWidth: width, clientHeight: height } = stage;
    if (width && height) {
      const scale = slack(width, height);
      // Cells are whole device pixels, so start a little above the estimate and work down.
      let size = Math.min(wantedFont, Math.floor(wantedFont * scale) + 1.5);
      for (; size >= SMALLEST_FONT && slack(width, height) < 1; size -= FONT_STEP) options.fontSize = fittedFont = size;
      if (rows) stage.style.height = `${Math.ceil(rows * cellSize(terminal).height)}px`;
      const cell = cellSize(terminal);
      const count = (room: number, each: number): number => Math.min(Math.floor(room / each + 1e-6), MOST_CELLS);
      terminal.resize(cols ?? Math.max(count(width, cell.width), 2), rows ?? Math.max(count(height, cell.height), 1));
    }
    fittedTo = conditions();
  }

  /** xterm.js measures and draws its glyphs afresh only when the font's name changes. */
  function reloadFont(): void {
    options.fontFamily += ' ';
  }

  function check(): void {
    sample.style.fontFamily = options.fontFamily as string;
    const width = sample.offsetWidth;
    if (width && sampleWidth && width !== sampleWidth) reloadFont();
    sampleWidth = width || sampleWidth;
    if (conditions() !== fittedTo) refit();
  }

  stage.classList.toggle('webcurses-centred', !!cols);
  return (view) => {
    let frame = 0;
    // Changing sizes inside the observer's callback would raise an error in the page.
    const observer = new view.ResizeObserver(() => {
      view.cancelAnimationFrame(frame);
      frame = view.requestAnimationFrame(check);
    });
    for (const element of [stage, sample, stage.querySelector('.xterm-screen') as Element]) observer.observe(element);
    const stopListening = listen<FontFaceSetLoadEvent>(view.document.fonts, 'loadingdone', ({ fontfaces }) => {
      if (fontfaces.some(({ family }) => options.fontFamily?.includes(family.replace(/"/g, '')))) reloadFont();
    });
    check();

    return () => {
      stopListening();
      observer.disconnect();
      view.cancelAnimationFrame(frame);
    };
  };
}
