import { withoutPadding } from '../terminfo/expand.ts';
import { offeredModes } from '../terminfo/look.ts';
import type { Profile } from '../terminfo/profile.ts';
import { notWithColor, Rendition } from './rendition.ts';
import { Counted, CSI, NEVER, Placed } from './sequences.ts';

/** The price of a fixed string, which is empty when the terminal lacks it. */
export const priceOf = (text: string): number => text.length || NEVER;

/** What a terminal can do, read once from its profile into the forms that the engine prices and sends. */
function read(profile: Profile) {
  const { strings, flags, numbers, caution } = profile;
  const plain = (name: string): string => withoutPadding(strings[name] ?? '');
  const cautious = caution !== undefined;
  const counted = (many?: string, once?: string, origin?: number): Counted =>
    new Counted(!cautious, many, once, origin);
  const enterLines = plain('smacs');
  // Text is UTF-8, so only the VT100's own line-drawing set, which lies in ASCII, can be mixed with it.
  const hasLines =
    !(profile.linesInUtf8 ?? numbers.U8) && (enterLines === '\x0e' || enterLines === '\x1b(0') && plain('rmacs') !== '';
  const drawsLine = new Uint8Array(128);
  for (const [, name, sent] of (hasLines ? plain('acsc') : '').matchAll(/(.)(.)/gs)) {
    if (name === sent && name >= '`') drawsLine[name.charCodeAt(0)] = 1;
  }
  return {
    plain,
    /**
     * The terminal is known only by its entry, and may do less than that claims. It gets none of the shortcuts that
     * are safe on xterm.js, and nothing riskier than ncurses would send: docs/compatibility.md has the list.
     */
    cautious,
    caution,
    /** A terminal has one of these two ways to change its look. */
    rendition: caution ? undefined : new Rendition(profile),
    changeLook: caution?.lookChanger(profile),
    attributes: offeredModes(profile).reduce((bits, { bit }) => bits | bit, 0),
    notWithColor: notWithColor(profile),
    address: new Placed(!cautious, strings.cup),
    region: new Placed(!cautious, strings.csr),
    toRow: counted(strings.vpa, '', 1),
    toColumn: counted(strings.hpa, '', 1),
    up: counted(strings.cuu, strings.cuu1),
    down: counted(strings.cud, strings.cud1),
    left: counted(strings.cub, strings.cub1),
    right: counted(strings.cuf, strings.cuf1),
    home: plain('home'),
    carriageReturn: plain('cr'),
    clear: plain('clear'),
    eraseBelow: plain('ed'),
    eraseRight: plain('el'),
    eraseLeft: plain('el1'),
    eraseCells: counted(strings.ech),
    /** Repeats the character just sent. ECMA-48 defines that for any character, where `rep` can name only a byte. */
    repeat: counted(strings.rep && !cautious ? `${CSI}%p1%db` : ''),
    insertCells: counted(strings.ich, strings.smir ? '' : strings.ich1),
    deleteCells: strings.smdc ? counted() : counted(strings.dch, strings.dch1),
    insertLines: counted(strings.il, strings.il1),
    deleteLines: counted(strings.dl, strings.dl1),
    /** These two scroll from the region's edge; the next two, from anywhere. */
    index: counted(cautious ? strings.indn : '', strings.ind),
    reverseIndex: counted('', strings.ri),
    scrollUp: counted(cautious ? '' : strings.indn),
    scrollDown: counted(cautious ? '' : strings.rin),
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
    /** That may be so, whatever the entry says. */
    mayWrapAtOnce: !!flags.am && cautious,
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
