// The line-drawing characters as `cchar_t` values, in thin, double (`_D_`) and thick (`_T_`) lines.
// The four-letter names give the lines going up, right, down and left: Blank, Single, Double or Thick.
import { ComplexCharacter, type cchar_t } from '../../screen/character.ts';

const line = (text: string): cchar_t => new ComplexCharacter(text, 0);

/** `┌` */
export const WACS_BSSB: cchar_t = /* @__PURE__ */ line('┌');
/** `└` */
export const WACS_SSBB: cchar_t = /* @__PURE__ */ line('└');
/** `┐` */
export const WACS_BBSS: cchar_t = /* @__PURE__ */ line('┐');
/** `┘` */
export const WACS_SBBS: cchar_t = /* @__PURE__ */ line('┘');
/** `┤` */
export const WACS_SBSS: cchar_t = /* @__PURE__ */ line('┤');
/** `├` */
export const WACS_SSSB: cchar_t = /* @__PURE__ */ line('├');
/** `┴` */
export const WACS_SSBS: cchar_t = /* @__PURE__ */ line('┴');
/** `┬` */
export const WACS_BSSS: cchar_t = /* @__PURE__ */ line('┬');
/** `─` */
export const WACS_BSBS: cchar_t = /* @__PURE__ */ line('─');
/** `│` */
export const WACS_SBSB: cchar_t = /* @__PURE__ */ line('│');
/** `┼` */
export const WACS_SSSS: cchar_t = /* @__PURE__ */ line('┼');
/** `┌` */
export const WACS_ULCORNER: cchar_t = WACS_BSSB;
/** `└` */
export const WACS_LLCORNER: cchar_t = WACS_SSBB;
/** `┐` */
export const WACS_URCORNER: cchar_t = WACS_BBSS;
/** `┘` */
export const WACS_LRCORNER: cchar_t = WACS_SBBS;
/** `┤` */
export const WACS_RTEE: cchar_t = WACS_SBSS;
/** `├` */
export const WACS_LTEE: cchar_t = WACS_SSSB;
/** `┴` */
export const WACS_BTEE: cchar_t = WACS_SSBS;
/** `┬` */
export const WACS_TTEE: cchar_t = WACS_BSSS;
/** `─` */
export const WACS_HLINE: cchar_t = WACS_BSBS;
/** `│` */
export const WACS_VLINE: cchar_t = WACS_SBSB;
/** `┼` */
export const WACS_PLUS: cchar_t = WACS_SSSS;
/** `⎺` */
export const WACS_S1: cchar_t = /* @__PURE__ */ line('⎺');
/** `⎽` */
export const WACS_S9: cchar_t = /* @__PURE__ */ line('⎽');
/** `◆` */
export const WACS_DIAMOND: cchar_t = /* @__PURE__ */ line('◆');
/** `▒` */
export const WACS_CKBOARD: cchar_t = /* @__PURE__ */ line('▒');
/** `°` */
export const WACS_DEGREE: cchar_t = /* @__PURE__ */ line('°');
/** `±` */
export const WACS_PLMINUS: cchar_t = /* @__PURE__ */ line('±');
/** `·` */
export const WACS_BULLET: cchar_t = /* @__PURE__ */ line('·');
/** `←` */
export const WACS_LARROW: cchar_t = /* @__PURE__ */ line('←');
/** `→` */
export const WACS_RARROW: cchar_t = /* @__PURE__ */ line('→');
/** `↓` */
export const WACS_DARROW: cchar_t = /* @__PURE__ */ line('↓');
/** `↑` */
export const WACS_UARROW: cchar_t = /* @__PURE__ */ line('↑');
/** `░` */
export const WACS_BOARD: cchar_t = /* @__PURE__ */ line('░');
/** `§` */
export const WACS_LANTERN: cchar_t = /* @__PURE__ */ line('§');
/** `█` */
export const WACS_BLOCK: cchar_t = /* @__PURE__ */ line('█');
/** `⎻` */
export const WACS_S3: cchar_t = /* @__PURE__ */ line('⎻');
/** `⎼` */
export const WACS_S7: cchar_t = /* @__PURE__ */ line('⎼');
/** `≤` */
export const WACS_LEQUAL: cchar_t = /* @__PURE__ */ line('≤');
/** `≥` */
export const WACS_GEQUAL: cchar_t = /* @__PURE__ */ line('≥');
/** `π` */
export const WACS_PI: cchar_t = /* @__PURE__ */ line('π');
/** `≠` */
export const WACS_NEQUAL: cchar_t = /* @__PURE__ */ line('≠');
/** `£` */
export const WACS_STERLING: cchar_t = /* @__PURE__ */ line('£');
/** `╔` */
export const WACS_BDDB: cchar_t = /* @__PURE__ */ line('╔');
/** `╚` */
export const WACS_DDBB: cchar_t = /* @__PURE__ */ line('╚');
/** `╗` */
export const WACS_BBDD: cchar_t = /* @__PURE__ */ line('╗');
/** `╝` */
export const WACS_DBBD: cchar_t = /* @__PURE__ */ line('╝');
/** `╣` */
export const WACS_DBDD: cchar_t = /* @__PURE__ */ line('╣');
/** `╠` */
export const WACS_DDDB: cchar_t = /* @__PURE__ */ line('╠');
/** `╩` */
export const WACS_DDBD: cchar_t = /* @__PURE__ */ line('╩');
/** `╦` */
export const WACS_BDDD: cchar_t = /* @__PURE__ */ line('╦');
/** `═` */
export const WACS_BDBD: cchar_t = /* @__PURE__ */ line('═');
/** `║` */
export const WACS_DBDB: cchar_t = /* @__PURE__ */ line('║');
/** `╬` */
export const WACS_DDDD: cchar_t = /* @__PURE__ */ line('╬');
/** `╔` */
export const WACS_D_ULCORNER: cchar_t = WACS_BDDB;
/** `╚` */
export const WACS_D_LLCORNER: cchar_t = WACS_DDBB;
/** `╗` */
export const WACS_D_URCORNER: cchar_t = WACS_BBDD;
/** `╝` */
export const WACS_D_LRCORNER: cchar_t = WACS_DBBD;
/** `╣` */
export const WACS_D_RTEE: cchar_t = WACS_DBDD;
/** `╠` */
export const WACS_D_LTEE: cchar_t = WACS_DDDB;
/** `╩` */
export const WACS_D_BTEE: cchar_t = WACS_DDBD;
/** `╦` */
export const WACS_D_TTEE: cchar_t = WACS_BDDD;
/** `═` */
export const WACS_D_HLINE: cchar_t = WACS_BDBD;
/** `║` */
export const WACS_D_VLINE: cchar_t = WACS_DBDB;
/** `╬` */
export const WACS_D_PLUS: cchar_t = WACS_DDDD;
/** `┏` */
export const WACS_BTTB: cchar_t = /* @__PURE__ */ line('┏');
/** `┗` */
export const WACS_TTBB: cchar_t = /* @__PURE__ */ line('┗');
/** `┓` */
export const WACS_BBTT: cchar_t = /* @__PURE__ */ line('┓');
/** `┛` */
export const WACS_TBBT: cchar_t = /* @__PURE__ */ line('┛');
/** `┫` */
export const WACS_TBTT: cchar_t = /* @__PURE__ */ line('┫');
/** `┣` */
export const WACS_TTTB: cchar_t = /* @__PURE__ */ line('┣');
/** `┻` */
export const WACS_TTBT: cchar_t = /* @__PURE__ */ line('┻');
/** `┳` */
export const WACS_BTTT: cchar_t = /* @__PURE__ */ line('┳');
/** `━` */
export const WACS_BTBT: cchar_t = /* @__PURE__ */ line('━');
/** `┃` */
export const WACS_TBTB: cchar_t = /* @__PURE__ */ line('┃');
/** `╋` */
export const WACS_TTTT: cchar_t = /* @__PURE__ */ line('╋');
/** `┏` */
export const WACS_T_ULCORNER: cchar_t = WACS_BTTB;
/** `┗` */
export const WACS_T_LLCORNER: cchar_t = WACS_TTBB;
/** `┓` */
export const WACS_T_URCORNER: cchar_t = WACS_BBTT;
/** `┛` */
export const WACS_T_LRCORNER: cchar_t = WACS_TBBT;
/** `┫` */
export const WACS_T_RTEE: cchar_t = WACS_TBTT;
/** `┣` */
export const WACS_T_LTEE: cchar_t = WACS_TTTB;
/** `┻` */
export const WACS_T_BTEE: cchar_t = WACS_TTBT;
/** `┳` */
export const WACS_T_TTEE: cchar_t = WACS_BTTT;
/** `━` */
export const WACS_T_HLINE: cchar_t = WACS_BTBT;
/** `┃` */
export const WACS_T_VLINE: cchar_t = WACS_TBTB;
/** `╋` */
export const WACS_T_PLUS: cchar_t = WACS_TTTT;
