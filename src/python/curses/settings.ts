// The methods of a window that set its attributes and options, and those that take no arguments.
import * as curses from '../../curses/index.ts';
import { A_ATTRIBUTES, PAIR_NUMBER, type WINDOW } from '../../curses/index.ts';
import { anything, int, long, signed } from '../api/converters.ts';
import type { Value } from '../api/objects.ts';
import { narrow } from './characters.ts';
import { moveTo } from './drawing.ts';
import { check } from './session.ts';
import { type Method, method, withUsage } from './window.ts';

const action = (doc: string, act: (win: WINDOW) => unknown): Method =>
  method('', [], doc, function () {
    act(this.win);
  });

const query = (doc: string, ask: (win: WINDOW) => Value): Method =>
  method('', [], doc, function () {
    return ask(this.win);
  });

const option = (doc: string, set: (win: WINDOW, enabled: boolean) => unknown): Method =>
  withUsage(
    'True(1) or False(0)',
    method('flag', [signed], doc, function (flag) {
      set(this.win, flag !== 0);
    }),
  );

const attributes = (doc: string, change: typeof curses.wattron): Method =>
  method('attr', [long], doc, function (attr) {
    change(this.win, attr | 0);
  });

const background = (doc: string, change: (win: WINDOW, ch: number) => unknown): Method =>
  method('ch, attr=_curses.A_NORMAL', [anything, long], doc, function (ch, attr = 0) {
    change(this.win, narrow(ch, this.encoding) | attr);
  });

export const settings: Record<string, Method> = {
  attroff: attributes('Take attributes away from what is written next.', curses.wattroff),
  attron: attributes('Add attributes to what is written next.', curses.wattron),
  attrset: attributes('Set the attributes of what is written next.', curses.wattrset),
  standend: action('Turn all attributes off.', curses.wstandend),
  standout: action('Turn A_STANDOUT on.', curses.wstandout),
  chgat: method(
    '[y, x,] [n,] attr',
    [signed, signed, signed, long],
    'Restyle n cells, or the rest of the line.',
    function (y, x, n = -1, attr) {
      const { win } = this;
      const status = moveTo(win, y, x) || curses.wchgat(win, n, attr & A_ATTRIBUTES, PAIR_NUMBER(attr | 0));
      if (status === curses.OK) curses.touchline(win, curses.getcury(win), 1);
      check(status, 'chgat');
    },
  ),
  bkgd: background('Set the background, and apply it to every cell.', curses.wbkgd),
  bkgdset: background('Set the background of what is written or erased next.', curses.wbkgdset),
  getbkgd: query('Return the background character with its attributes.', curses.getbkgd),

  clear: action('Erase the window, and repaint the terminal at the next refresh.', curses.wclear),
  clrtobot: action('Erase from the cursor to the end of the window.', curses.wclrtobot),
  clrtoeol: action('Erase from the cursor to the end of its line.', curses.wclrtoeol),
  deleteln: action("Delete the cursor's line, pulling the rest up.", curses.wdeleteln),
  erase: action('Fill the window with its background.', curses.werase),
  insertln: action("Insert a blank line at the cursor's, pushing the rest down.", curses.winsertln),

  cursyncup: action('Put the cursors of the enclosing windows where this one is.', curses.wcursyncup),
  redrawwin: action('Repaint the whole window at its next refresh.', curses.redrawwin),
  syncdown: action('Mark as changed whatever has changed in an enclosing window.', curses.wsyncdown),
  syncup: action("Mark this window's changes in the enclosing windows.", curses.wsyncup),
  touchwin: action('Mark the whole window as changed.', curses.touchwin),
  untouchwin: action('Mark the whole window as unchanged.', curses.untouchwin),
  is_wintouched: query('Say whether the window has changed since its last refresh.', curses.is_wintouched),

  getbegyx: query('Return (y, x) of the top left corner on the screen.', curses.getbegyx),
  getmaxyx: query('Return (height, width).', curses.getmaxyx),
  getparyx: query('Return (y, x) within the parent, or (-1, -1) with none.', curses.getparyx),
  getyx: query('Return (y, x) of the cursor.', curses.getyx),

  clearok: option('Set whether the next refresh repaints the terminal from scratch.', curses.clearok),
  idcok: option("Set whether a refresh may shift a line's characters.", curses.idcok),
  idlok: option('Set whether a refresh may insert and delete lines.', curses.idlok),
  immedok: option('Set whether every change refreshes the window.', curses.immedok),
  keypad: option('Set whether function keys are read as KEY_ codes.', curses.keypad),
  leaveok: option('Set whether a refresh may leave the cursor anywhere.', curses.leaveok),
  nodelay: option('Set whether a read gives up at once when there is no key.', curses.nodelay),
  notimeout: option('Set whether a read waits for ever for the rest of a function key.', curses.notimeout),
  scrollok: option('Set whether writing past the bottom scrolls.', curses.scrollok),
  syncok: option('Set whether every change calls syncup.', curses.syncok),
  timeout: withUsage(
    'delay',
    method(
      'delay',
      [signed],
      'Set how many milliseconds a read waits. A negative number means for ever.',
      function (delay) {
        curses.wtimeout(this.win, delay);
      },
    ),
  ),
  setscrreg: method(
    'top, bottom',
    [int, int],
    'Set the first and last of the lines that scroll.',
    function (top, bottom) {
      check(curses.wsetscrreg(this.win, top, bottom), 'wsetscrreg');
    },
  ),
};
