// The functions of `_curses` for the keyboard, the mouse and the terminal's modes.
import * as curses from '../../curses/index.ts';
import { textBytes } from '../../terminfo/encoding.ts';
import { bits, byte, flag, int, short } from '../api/converters.ts';
import { type Builtin, type Builtins, builtin } from '../api/functions.ts';
import { raise } from '../api/objects.ts';
import { narrow, wide } from './characters.ts';
import { action, after, check, fail } from './session.ts';

type Switch = () => curses.Status;

const mode = (name: string, doc: string, on: Switch, off: Switch): Builtin =>
  builtin('flag=True', [flag], `${doc} With a false flag, do as no${name}.`, (enabled = true) =>
    check(enabled ? on() : off(), name),
  );

const chtype = (object: number): number => narrow(object);

export const keyboardFunctions: Builtins = {
  get_escdelay: builtin(
    '',
    [],
    'Return how many milliseconds a read waits to tell Esc from a function key.',
    curses.get_escdelay,
  ),
  set_escdelay: builtin('ms', [int], 'Set what get_escdelay returns.', (ms) => {
    if (ms <= 0) raise('ValueError', 'ms must be > 0');
    curses.set_escdelay(ms);
  }),
  killchar: builtin('', [], 'Return the key that erases a line.', () => Uint8Array.of(curses.killchar())),
  ...after(['initscr'], {
    erasechar: builtin('', [], 'Return the key that erases a character.', () => Uint8Array.of(curses.erasechar())),
    cbreak: mode('cbreak', 'Make keys readable as they are typed.', curses.cbreak, curses.nocbreak),
    raw: mode('raw', 'Like cbreak, and make Ctrl-C an ordinary key.', curses.raw, curses.noraw),
    echo: mode('echo', 'Show keys as they are read.', curses.echo, curses.noecho),
    nl: mode('nl', 'Read Return as a newline.', curses.nl, curses.nonl),
    qiflush: mode('qiflush', 'Let Ctrl-C drop what has been typed.', curses.qiflush, curses.noqiflush),
    nocbreak: action('nocbreak', 'Make keys readable a line at a time.', curses.nocbreak),
    noraw: action('noraw', 'Leave raw mode, for a line at a time.', curses.noraw),
    noecho: action('noecho', 'Do not show keys as they are read.', curses.noecho),
    nonl: action('nonl', 'Read Return as a carriage return.', curses.nonl),
    noqiflush: action('noqiflush', 'Do not let Ctrl-C drop what has been typed.', curses.noqiflush),
    flushinp: action('flushinp', 'Drop the keys that have not been read.', curses.flushinp),
    halfdelay: builtin(
      'tenths',
      [byte],
      'Like cbreak, with reads that give up after 1 to 255 tenths of a second.',
      (tenths) => check(curses.halfdelay(tenths), 'halfdelay'),
    ),
    intrflush: builtin('flag', [flag], 'Set whether Ctrl-C drops waiting output.', (on) =>
      check(curses.intrflush(null, on), 'intrflush'),
    ),
    meta: builtin('yes', [flag], 'Set whether keys keep their eighth bit.', (on) =>
      check(curses.meta(curses.stdscr, on), 'meta'),
    ),
    typeahead: builtin('fd', [int], 'Name the descriptor whose input may put off a refresh. None does here.', (fd) =>
      check(curses.typeahead(fd), 'typeahead'),
    ),

    has_key: builtin('key', [int], 'Say whether the terminal has a function key.', curses.has_key),
    keyname: builtin('key', [int], "Return a key's name, as bytes.", (key) =>
      key < 0 ? raise('ValueError', 'invalid key number') : textBytes(curses.keyname(key) ?? ''),
    ),
    unctrl: builtin('ch', [chtype], 'Return a printable form of a character, as bytes.', (ch) =>
      textBytes(curses.unctrl(ch & curses.A_CHARTEXT) ?? ''),
    ),
    ungetch: builtin('ch', [chtype], 'Make a byte or a KEY_ code the next that is read.', (ch) =>
      check(curses.ungetch(ch | 0), 'ungetch'),
    ),
    unget_wch: builtin('ch', [wide], 'Make a character the next that is read.', (ch) =>
      check(curses.unget_wch(ch), 'unget_wch'),
    ),

    mousemask: builtin(
      'newmask',
      [bits],
      'Choose which mouse events are reported. Return (granted, previous).',
      curses.mousemask,
    ),
    mouseinterval: builtin(
      'interval',
      [int],
      'Set the longest click, in milliseconds.',
      (ms) => void curses.mouseinterval(ms),
    ),
    getmouse: builtin('', [], 'Return (id, x, y, z, bstate) of the event behind KEY_MOUSE.', () => {
      const { id, x, y, z, bstate } = curses.getmouse() ?? fail('getmouse() returned ERR');
      return [id, x, y, z, bstate];
    }),
    ungetmouse: builtin(
      'id, x, y, z, bstate',
      [short, int, int, int, bits],
      'Make KEY_MOUSE the next key, with this event.',
      (id, x, y, z, bstate) => check(curses.ungetmouse({ id, x, y, z, bstate: bstate | 0 }), 'ungetmouse'),
    ),
  }),
};
