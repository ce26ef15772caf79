// The line that is being typed in cooked mode, outside curses, with its editing keys and its echo.
import { isControl, splitCharacters, textWidth } from '../cells/width.ts';
import { decodeBytes } from '../input/utf8.ts';
import { spellControl } from '../screen/character.ts';
import { BACKSPACE, NEWLINE, TAB } from '../screen/typewriter.ts';
import { byteText, toUtf8 } from '../terminfo/encoding.ts';
import {
  ECHO,
  ECHOCTL,
  ECHOE,
  ECHONL,
  IEXTEN,
  type Termios,
  VEOF,
  VEOL,
  VERASE,
  VKILL,
  VLNEXT,
  VWERASE,
} from './termios.ts';

/** Stands in the input queue, which otherwise holds bytes, where the end-of-file key ended a line. */
export const END_OF_FILE = '\u0100';

const TAB_SIZE = 8;
/** No character is longer, in bytes, so an erasure need look no further back. */
const LONGEST_CHARACTER = 256;

/** How a typed byte is echoed: an ASCII control shows as `^X`. */
export function echoOf(byte: number, { lflag }: Termios): string {
  if (!(lflag & ECHO)) return '';
  const spelled = lflag & ECHOCTL && byte < 0x80 && isControl(byte) && byte !== TAB && byte !== NEWLINE;
  return spelled ? spellControl(byte) : String.fromCharCode(byte);
}

export class CookedLine {
  /** One byte in each character. */
  private bytes = '';
  private literalNext = false;
  private readonly echo: (bytes: string) => void;

  constructor(echo: (bytes: string) => void) {
    this.echo = echo;
  }

  /** Whether the next byte is to have no special meaning. */
  get quoting(): boolean {
    return this.literalNext;
  }

  /** Gives the line so far, and starts afresh. */
  take(): string {
    const { bytes } = this;
    this.bytes = '';
    this.literalNext = false;
    return bytes;
  }

  /** Takes a typed byte, and gives the line if that ended it, or else nothing. */
  type(byte: number, modes: Termios): string {
    const { cc, lflag } = modes;
    const special = byte !== 0 && !this.literalNext;
    const is = (key: number): boolean => special && byte === cc[key];
    this.literalNext = is(VLNEXT) && !!(lflag & IEXTEN);
    if (this.literalNext) return '';
    if (is(VEOF)) return this.take() + END_OF_FILE;
    // A VT100's Backspace key sends ^H.
    if (is(VERASE) || (special && byte === BACKSPACE)) this.erase(modes);
    else if (is(VKILL)) this.eraseWhile(/./s, modes);
    else if (is(VWERASE) && lflag & IEXTEN) for (const run of [/[ \t]/, /[^ \t]/]) this.eraseWhile(run, modes);
    else return this.add(byte, special && (byte === NEWLINE || is(VEOL)), modes);
    return '';
  }

  private add(byte: number, ends: boolean, modes: Termios): string {
    this.bytes += String.fromCharCode(byte);
    this.echo(byte === NEWLINE && modes.lflag & ECHONL ? '\n' : echoOf(byte, modes));
    return ends ? this.take() : '';
  }

  private eraseWhile(last: RegExp, modes: Termios): void {
    while (last.test(this.bytes.slice(-1))) this.erase(modes);
  }

  /** Takes back a base with all that joins it, or one byte that is not UTF-8. */
  private erase(modes: Termios): void {
    const character = [...splitCharacters(decodeBytes(this.bytes.slice(-LONGEST_CHARACTER)))].at(-1);
    if (!character) {
      this.bytes = this.bytes.slice(0, -1);
      return;
    }
    const encoded = byteText(toUtf8(character));
    this.bytes = this.bytes.slice(0, this.bytes.endsWith(encoded) ? -encoded.length : -1);
    if (modes.lflag & ECHO && modes.lflag & ECHOE) this.echo('\b \b'.repeat(this.widthOf(character, modes)));
  }

  /** The columns that a character's echo took after the line so far. */
  private widthOf(character: string, modes: Termios): number {
    const shown = (text: string): string =>
      text.replace(/\p{Cc}/gu, (control) => (modes.lflag & ECHOCTL && control < '\x80' ? '^X' : ''));
    if (character !== '\t') return textWidth(shown(character));
    const sinceTab = decodeBytes(this.bytes.slice(this.bytes.lastIndexOf('\t') + 1));
    return TAB_SIZE - (textWidth(shown(sinceTab)) % TAB_SIZE);
  }
}
