// The functions of `_curses` that describe the terminal.
import * as curses from '../../curses/index.ts';
import type { System } from '../../process/system.ts';
import { byteText, textBytes } from '../../terminfo/encoding.ts';
import { bytesLike, type Converter, int, mustBe, readCText, signed, str } from '../api/converters.ts';
import { type Builtins, builtin, counted } from '../api/functions.ts';
import { isStr } from '../api/layout.ts';
import { withCString } from '../api/objects.ts';
import { c, known, readCString } from '../runtime/pyodide.ts';
import { after, fail, session } from './session.ts';

const PARAMETERS = Array.from({ length: 9 }, (_, at) => `i${at + 1}=0`);

const strOrNone: Converter<string | undefined> = (object, label) => {
  if (object === known.None) return undefined;
  return isStr(object) ? readCText(object) : mustBe(label, 'str or None', object);
};

/** A variable of the environment, which the program may have changed. */
export function getenv(name: string): string | undefined {
  const value = withCString(name, c.getenv);
  return value ? readCString(value) : undefined;
}

/** Makes the named terminal the current one, and says whether there is one of that name. */
export const findTerminal = (name = 'unknown'): boolean =>
  curses.tgetent(name) === 1 && curses.setupterm(name) === curses.OK;

const bytesOrNone = (text: string | null): Uint8Array | null => (text === null ? null : textBytes(text));

export const terminfoFunctions = ({ terminal }: System): Builtins => ({
  setupterm: {
    ...builtin(
      'term=None, fd=-1',
      [strOrNone, int],
      "Load a terminal's description: that of $TERM, unless another is named.",
      (name, _fd) => {
        if (!session.done.has('setupterm') && !findTerminal(name ?? getenv('TERM')))
          fail('setupterm: could not find terminal');
        session.done.add('setupterm');
      },
    ),
    keywords: true,
    miscount: ({ given }) => `setupterm() takes at most 2 arguments (${given} given)`,
  },
  putp: builtin('string', [bytesLike], 'Send a capability to the terminal.', (capability) => {
    const bytes: number[] = [];
    curses.tputs(byteText(capability), 1, (byte) => bytes.push(byte));
    terminal.write(1, Uint8Array.from(bytes));
  }),
  ...after(['setupterm'], {
    tigetflag: builtin(
      'capname',
      [str],
      'Return a flag as 1 or 0, or -1 if the name is not that of a flag.',
      curses.tigetflag,
    ),
    tigetnum: builtin(
      'capname',
      [str],
      'Return a number, -1 if it is absent, or -2 if the name is not that of a number.',
      curses.tigetnum,
    ),
    tigetstr: builtin('capname', [str], 'Return a string as bytes, or None.', (name) =>
      bytesOrNone(curses.tigetstr(name)),
    ),
    tparm: {
      ...builtin<[Uint8Array, ...number[]]>(
        `str, ${PARAMETERS.join(', ')}`,
        [bytesLike, ...PARAMETERS.map(() => signed)],
        'Fill in the parameters of a string from tigetstr.',
        (text, ...numbers) => bytesOrNone(curses.tparm(byteText(text), ...numbers.map((number) => number ?? 0))),
      ),
      miscount: ({ least, most, given }) =>
        `tparm() takes at ${given < least ? `least ${counted(least)}` : `most ${counted(most)}`} (${given} given)`,
    },
  }),
  ...after(['initscr'], {
    baudrate: builtin('', [], "Return the line's speed, in bits a second.", curses.baudrate),
    has_ic: builtin('', [], 'Say whether the terminal can insert and delete characters.', curses.has_ic),
    has_il: builtin('', [], 'Say whether the terminal can insert and delete lines.', curses.has_il),
    longname: builtin('', [], "Return the terminal's description, as bytes.", () => bytesOrNone(curses.longname())),
    termname: builtin('', [], "Return the terminal's name, as bytes.", () => bytesOrNone(curses.termname())),
    termattrs: builtin('', [], 'Return the attributes that the terminal can show.', () => curses.termattrs() >>> 0),
  }),
});
