// Kinds of control sequence, as the bundled profiles spell them.

/** The profiles that every output option is tested on. */
export const OPTION_PROFILES = ['vt100', 'xterm', 'xterm-256color'];

export const CLEAR = /\x1b\[H\x1b\[2?J/;
/** Setting a region, inserting or deleting lines, or scrolling by a count or a reverse index. */
export const LINE_MOVES = /\x1b\[[\d;]*[rLMST]|\x1bM/;
export const CHARACTER_SHIFTS = /\x1b\[\d*[@P]|\x1b\[4h/;

/** Counts the scrolls that the emulator makes, which a bare line feed can cause too. */
export function countScrolls({ emulator }) {
  const seen = { count: 0 };
  emulator._core._bufferService.onScroll(() => seen.count++);
  return seen;
}
