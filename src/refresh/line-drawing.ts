// The names of line-drawing characters, which are letters of the VT100's alternate set, and what they stand for.

const NAMES = '+,-.0ABCDEFGHIJKLMNQRTUVWXY`afghijklmnopqrstuvwxyz{|}~';
const PICTURES = '→←↑↓█╝╗╔╚╬╠╣╩╦┛┓┏┗╋━═┣┫┻┳┃║◆▒°±░§┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·';
const FIRST_BOX = 0x2500;
const BOXES = 0x40;

let pictures: Uint16Array | undefined;
let boxNames: Uint8Array | undefined;

/** The code point that `name` stands for with `A_ALTCHARSET`: itself, if it names nothing. */
export function pictureFor(name: number): number {
  pictures ??= Uint16Array.from({ length: 128 }, (_, code) => {
    return PICTURES.charCodeAt(NAMES.indexOf(String.fromCharCode(code))) || code;
  });
  return name < 128 ? pictures[name] : name;
}

/** The name of a thin box-drawing character, or 0 for any other code point. */
export function nameOfBox(codePoint: number): number {
  if (codePoint < FIRST_BOX || codePoint >= FIRST_BOX + BOXES) return 0;
  boxNames ??= Uint8Array.from({ length: BOXES }, (_, offset) => {
    return NAMES.charCodeAt(PICTURES.indexOf(String.fromCharCode(FIRST_BOX + offset)));
  });
  return boxNames[codePoint - FIRST_BOX];
}

/** Whether an ASCII character is still itself while the line-drawing set is in use, on every terminal. */
export const isPlainInLineSet = (code: number): boolean => code < 0x2b || (code > 0x30 && code < 0x5f);
