// The characters whose width terminals disagree on.
//
// A terminal's tables may be of any age, and it may measure a cluster whole or a code point at a time. So only single
// code points of long-settled scripts and symbols are taken as sure, and no emoji is.
import { codePointOf, isCluster, textOf } from './glyph.ts';
import { advance, widthOf } from './width.ts';

const ALPHABETS = '\xa0-\xac\xae-\u02ff\u0391-\u03a1\u03a3-\u03ce\u0400-\u0481\u048a-\u0513\u1e00-\u1ef9';
const OTHER_LETTERS = '\u0531-\u0556\u0561-\u0587\u05d0-\u05ea\u0621-\u063a\u0641-\u064a\u0e01-\u0e30\u10d0-\u10fa';
const SYMBOLS = '\u2010-\u2027\u2030-\u205e\u20a0-\u20b5\u2190-\u22ff\u23ba-\u23bd\u2500-\u25ff\u2800-\u28ff';
const EAST_ASIAN = '\u3000-\u3029\u3041-\u3096\u30a0-\u30ff\u4e00-\u9fa5\uac00-\ud7a3\uff01-\uff9d';
const sure = /* @__PURE__ */ new RegExp(`(?!\\p{Emoji})[${ALPHABETS}${OTHER_LETTERS}${SYMBOLS}${EAST_ASIAN}]`, 'u');

export function isDoubtful(glyph: number): boolean {
  return isCluster(glyph) || (codePointOf(glyph) >= 0xa0 && !sure.test(textOf(glyph)));
}

const apart = (char: string): number => (char === '\ufe0f' ? 1 : widthOf(advance(char.codePointAt(0) as number, 0)));

/**
 * As much of a glyph's text as stays within `room` columns on a terminal that joins nothing, and the columns that it
 * takes there. A joiner at the end is left out, as it would swallow whatever is sent next.
 */
export function fitApart(glyph: number, room: number): { text: string; columns: number } {
  let text = '';
  let columns = 0;
  for (const char of textOf(glyph)) {
    if (columns + apart(char) > room) break;
    text += char;
    columns += apart(char);
  }
  return { text: text.replace(/\u200d+$/, ''), columns };
}
