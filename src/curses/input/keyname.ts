import { isControl } from '../../cells/width.ts';
import { KEY_DL, KEY_F0, KEY_MAX, KEY_MIN } from '../../input/keycodes.ts';
import { keyCapabilities } from '../../input/keys.ts';
import { characterOf } from '../../input/utf8.ts';
import { screen } from '../../screen/state.ts';
import { ERR, isInteger } from '../../screen/status.ts';

/** The names in the order of their codes, either side of the numbered function keys. */
const BEFORE_NUMBERED = 'BREAK DOWN UP LEFT RIGHT HOME BACKSPACE';
const AFTER_NUMBERED =
  'DL IL DC IC EIC CLEAR EOS EOL SF SR NPAGE PPAGE STAB CTAB CATAB ENTER SRESET RESET PRINT LL A1 A3 B2 C1 C3 BTAB ' +
  'BEG CANCEL CLOSE COMMAND COPY CREATE END EXIT FIND HELP MARK MESSAGE MOVE NEXT OPEN OPTIONS PREVIOUS REDO ' +
  'REFERENCE REFRESH REPLACE RESTART RESUME SAVE SBEG SCANCEL SCOMMAND SCOPY SCREATE SDC SDL SELECT SEND SEOL SEXIT' +
  ' SFIND SHELP SHOME SIC SLEFT SMESSAGE SMOVE SNEXT SOPTIONS SPREVIOUS SPRINT SREDO SREPLACE SRIGHT SRSUME SSAVE ' +
  'SSUSPEND SUNDO SUSPEND UNDO MOUSE RESIZE';

/**
 * A name for what {@link getch} gave: `a`, `^C`, `M-a`, `KEY_UP`, `KEY_F(1)`, or for a key that only the profile names,
 * its capability, such as `kRIT5`. `null` for a code with no name.
 */
export function keyname(key: number): string | null {
  if (key === ERR) return '-1';
  if (!isInteger(key) || key < 0) return null;
  if (key < 0x80) return isControl(key) ? `^${String.fromCharCode(key ^ 0x40)}` : String.fromCharCode(key);
  if (key <= 0xff) return `M-${keyname(key - 0x80)}`;
  if (key > KEY_MAX) return (screen && keyCapabilities(screen.keyboard.profile).get(key)) ?? null;
  if (key >= KEY_F0 && key < KEY_DL) return `KEY_F(${key - KEY_F0})`;
  const name = key < KEY_F0 ? BEFORE_NUMBERED.split(' ')[key - KEY_MIN] : AFTER_NUMBERED.split(' ')[key - KEY_DL];
  return name ? `KEY_${name}` : null;
}

/** A character, given as a code point or a string, in printable form: `é`, `^C`. `null` for a C1 control. */
export function key_name(character: number | string): string | null {
  const text = characterOf(character);
  if (text === undefined) return null;
  const codePoint = text.codePointAt(0) as number;
  if (codePoint < 0x80) return keyname(codePoint);
  return isControl(codePoint) ? null : text;
}
