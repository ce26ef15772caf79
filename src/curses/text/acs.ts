// The line-drawing characters as `chtype` values: `A_ALTCHARSET` with the letter that names each on a VT100.
// The four-letter names give the lines going up, right, down and left: Blank or Single.

/** `┌` */
export const ACS_ULCORNER = 0x40006c;
/** `└` */
export const ACS_LLCORNER = 0x40006d;
/** `┐` */
export const ACS_URCORNER = 0x40006b;
/** `┘` */
export const ACS_LRCORNER = 0x40006a;
/** `├` */
export const ACS_LTEE = 0x400074;
/** `┤` */
export const ACS_RTEE = 0x400075;
/** `┴` */
export const ACS_BTEE = 0x400076;
/** `┬` */
export const ACS_TTEE = 0x400077;
/** `─` */
export const ACS_HLINE = 0x400071;
/** `│` */
export const ACS_VLINE = 0x400078;
/** `┼` */
export const ACS_PLUS = 0x40006e;
/** `⎺` */
export const ACS_S1 = 0x40006f;
/** `⎽` */
export const ACS_S9 = 0x400073;
/** `◆` */
export const ACS_DIAMOND = 0x400060;
/** `▒` */
export const ACS_CKBOARD = 0x400061;
/** `°` */
export const ACS_DEGREE = 0x400066;
/** `±` */
export const ACS_PLMINUS = 0x400067;
/** `·` */
export const ACS_BULLET = 0x40007e;
/** `←` */
export const ACS_LARROW = 0x40002c;
/** `→` */
export const ACS_RARROW = 0x40002b;
/** `↓` */
export const ACS_DARROW = 0x40002e;
/** `↑` */
export const ACS_UARROW = 0x40002d;
/** `░` */
export const ACS_BOARD = 0x400068;
/** `§` */
export const ACS_LANTERN = 0x400069;
/** `█` */
export const ACS_BLOCK = 0x400030;
/** `⎻` */
export const ACS_S3 = 0x400070;
/** `⎼` */
export const ACS_S7 = 0x400072;
/** `≤` */
export const ACS_LEQUAL = 0x400079;
/** `≥` */
export const ACS_GEQUAL = 0x40007a;
/** `π` */
export const ACS_PI = 0x40007b;
/** `≠` */
export const ACS_NEQUAL = 0x40007c;
/** `£` */
export const ACS_STERLING = 0x40007d;
/** `┌` */
export const ACS_BSSB = 0x40006c;
/** `└` */
export const ACS_SSBB = 0x40006d;
/** `┐` */
export const ACS_BBSS = 0x40006b;
/** `┘` */
export const ACS_SBBS = 0x40006a;
/** `┤` */
export const ACS_SBSS = 0x400075;
/** `├` */
export const ACS_SSSB = 0x400074;
/** `┴` */
export const ACS_SSBS = 0x400076;
/** `┬` */
export const ACS_BSSS = 0x400077;
/** `─` */
export const ACS_BSBS = 0x400071;
/** `│` */
export const ACS_SBSB = 0x400078;
/** `┼` */
export const ACS_SSSS = 0x40006e;
