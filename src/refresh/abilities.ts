import { withoutPadding } from '../terminfo/expand.ts';
import type { Profile } from '../terminfo/profile.ts';
import { Rendition } from './rendition.ts';
import { Counted, CSI, NEVER, Placed } from './sequences.ts';

/** The price of a fixed string, which is empty when the terminal lacks it. */
export const priceOf = (text: string): number => text.length || NEVER;

/** What a terminal can do, read once from its profile into the forms that the engine prices and sends. */
function read(profile: Profile) {
  const { strings, flags, numbers } = profile;
  const plain = (name: string): string => withoutPadding(strings[name] ?? '');
  const enterLines = plain('smacs');
  // Text is UTF-8, so only the VT100's own line-drawing set, which lies in ASCII, can be mixed with it.
  const hasLines = !numbers.U8 && (enterLines === '\x0e' || enterLines === '\x1b(0') && plain('rmacs') !== '';
  const drawsLine = new Uint8Array(128);
  for (const [, name, sent] of (hasLines ? plain('acsc') : '').matchAll(/(.)(.)/gs)) {
    if (name === sent && name >= '`') drawsLine[name.charCodeAt(0)] = 1;
  }
  return {
    plain,
    rendition: new Rendition(profile),
    address: new Placed(strings.cup),
    region: new Placed(strings.csr),
    toRow: new Counted(strings.vpa, '', 1),
    toColumn: new Counted(strings.hpa, '', 1),
    up: new Counted(strings.cuu, strings.cuu1),
    down: new Counted(strings.cud, strings.cud1),
    left: new Counted(strings.cub, strings.cub1),
    right: new Counted(strings.cuf, strings.cuf1),
    home: plain('home'),
    carriageReturn: plain('cr'),
    clear: plain('clear'),
    eraseBelow: plain('ed'),
    eraseRight: plain('el'),
    eraseLeft: plain('el1'),
    eraseCells: new Counted(strings.ech),
    /** Repeats the character just sent. ECMA-48 defines that for any character, where `rep` can name only a byte. */
    repeat: new Counted(strings.rep === `%p1%c${CSI}%p2%{1}%-%db` ? `${CSI}%p1%db` : ''),
    insertCells: new Counted(strings.ich, strings.smir ? '' : strings.ich1),
    deleteCells: strings.smdc ? new Counted() : new Counted(strings.dch, strings.dch1),
    insertLines: new Counted(strings.il, strings.il1),
    deleteLines: new Counted(strings.dl, strings.dl1),
    /** These two scroll from the region's edge; the next two, from anywhere. */
    index: new Counted('', strings.ind),
    reverseIndex: new Counted('', strings.ri),
    scrollUp: new Counted(strings.indn),
    scrollDown: new Counted(strings.rin),
    enterLines,
    exitLines: hasLines ? plain('rmacs') : '',
    drawsLine,
    /** What goes before and after a character to insert it. */
    insertOn: plain('smir') || plain('ich1'),
    insertOff: plain('rmir'),
    wrapOff: strings.smam ? plain('rmam') : '',
    wrapOn: plain('smam'),
    /** A character in the last column takes the cursor to the next line at once, and so may scroll. */
    wrapsAtOnce: !!flags.am && !flags.xenl,
    erasesInColor: !!flags.bce,
    movesInStyle: !!flags.msgr,
    /** Scrolling may bring old lines back in place of blank ones. */
    remembersLines: !!(flags.da || flags.db || flags.ndscr),
  };
}

export type Abilities = Readonly<ReturnType<typeof read>>;

const known = /* @__PURE__ */ new WeakMap<Profile, Abilities>();

export function abilitiesOf(profile: Profile): Abilities {
  const abilities = known.get(profile) ?? read(profile);
  known.set(profile, abilities);
  return abilities;
}
