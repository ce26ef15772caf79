import { advance, widthOf } from './width.ts';

/** The part of xterm.js, in the browser or headless, that decides how wide characters are. */
interface MeasuresText {
  readonly unicode: {
    activeVersion: string;
    register(provider: {
      version: string;
      wcwidth(codePoint: number): 0 | 1 | 2;
      charProperties(codePoint: number, before: number): number;
    }): void;
  };
}

/** Makes an xterm.js terminal measure text as the engine does. The terminal needs `allowProposedApi`. */
export function useCursesWidths({ unicode }: MeasuresText): void {
  unicode.register({
    version: 'webcurses',
    wcwidth: (codePoint) => widthOf(advance(codePoint, 0)) as 0 | 1 | 2,
    charProperties: advance,
  });
  unicode.activeVersion = 'webcurses';
}

/**
 * The xterm.js option that stops it rewrapping lines at a resize. With no scrollback that can corrupt its normal buffer,
 * which is where a `vt100` program draws; and curses repaints after a resize anyway.
 */
export const NO_REFLOW = { windowsPty: { backend: 'winpty', buildNumber: 1 } } as const;
