import type { Terminal } from '@xterm/xterm';
import { attachSheet } from '../sheets.ts';
import { divertStyleElements } from '../xterm/style-elements.ts';

/** The start of each selector that begins with a class, and the frame's own class if it is that. */
const SELECTOR_START = /(^|[{},]|\*\/)\s*(?=\.[a-z])(\.webcurses-frame)?/g;
/** The frame, named with the weight of three ids. */
const FRAME = '.webcurses-frame:not(#_#_#_)';

/** Confines rules to the frame, and makes them outweigh the page's, which without a shadow root reach in too. */
const confine = (css: string): string =>
  css.replace(SELECTOR_START, (_, before, isFrame) => before + FRAME + (isFrame ? '' : ' '));

/** Applies `css` to the frame, and the styles that the terminal will write once it is open. Returns "remove them". */
export function styleFrame(terminal: Terminal, frame: HTMLElement, css: string): () => void {
  const apply = (rules: string): (() => void) => attachSheet(frame, confine(rules));
  divertStyleElements(terminal, apply);
  return apply(css);
}
