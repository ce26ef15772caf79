// The methods of a window that place it, divide it, copy it and show it.
import * as curses from '../../curses/index.ts';
import { is_pad, type WINDOW } from '../../curses/index.ts';
import { anything, int, signed } from '../api/converters.ts';
import { callMethod, Reference, raise } from '../api/objects.ts';
import { check, fail } from './session.ts';
import { type Method, method, windowType, withUsage, wrapWindow } from './window.ts';

const SIX = [signed, signed, signed, signed, signed, signed] as const;
const SUBWINDOW = '[nlines, ncols,] begin_y, begin_x';

/** A method for a C function of two numbers. */
const ofPair = (
  parameters: string,
  usage: string,
  doc: string,
  name: 'wmove' | 'mvwin' | 'mvderwin' | 'wresize',
): Method => {
  const act = { wmove: curses.wmove, mvwin: curses.mvwin, mvderwin: curses.mvderwin, wresize: curses.wresize }[name];
  return withUsage(
    usage,
    method(parameters, [signed, signed], doc, function (first, second) {
      check(act(this.win, first, second), name);
    }),
  );
};

const divider = (doc: string, choose: (win: WINDOW) => typeof curses.derwin): Method =>
  method(SUBWINDOW, [signed, signed, signed, signed], doc, function (rows = 0, cols = 0, y, x) {
    return wrapWindow(choose(this.win)(this.win, rows, cols, y, x), this);
  });

const subwin = withUsage(
  '_curses.window.subwin requires 2 to 4 arguments',
  divider("Return a window that shares this one's cells, placed on the screen or in a pad.", (win) =>
    is_pad(win) ? curses.subpad : curses.subwin,
  ),
);

const copier = (name: string, doc: string, copy: typeof curses.overlay): Method =>
  method(
    'destwin, [sminrow, smincol, dminrow, dmincol, dmaxrow, dmaxcol]',
    [windowType.converter, ...SIX],
    doc,
    function ({ win }, ...area) {
      if (area[0] === undefined) check(copy(this.win, win), name);
      else check(curses.copywin(this.win, win, ...area, copy === curses.overlay), 'copywin');
    },
  );

function refresher(
  name: string,
  doc: string,
  padNeeds: string,
  ofWindow: typeof curses.wrefresh,
  ofPad: typeof curses.prefresh,
): Method {
  return method('[pminrow, pmincol, sminrow, smincol, smaxrow, smaxcol]', SIX, doc, function (...area) {
    const { win } = this;
    const hasArea = area[0] !== undefined;
    if (is_pad(win))
      return hasArea ? check(ofPad(win, ...area), `p${name}`) : fail(`${name}() ${padNeeds} requires 6 arguments`);
    if (hasArea) raise('TypeError', `${name}() takes no arguments (6 given)`);
    check(ofWindow(win), `w${name}`);
  });
}

export const geometry: Record<string, Method> = {
  move: ofPair('new_y, new_x', 'y,x', 'Move the cursor.', 'wmove'),
  mvwin: ofPair('new_y, new_x', 'y,x', 'Move the window on the screen.', 'mvwin'),
  mvderwin: ofPair('y, x', 'y,x', 'Show another part of the parent, at the same place on the screen.', 'mvderwin'),
  resize: ofPair('nlines, ncols', 'lines,columns', "Change the window's size.", 'wresize'),
  enclose: method('y, x', [int, int], 'Say whether a place on the screen is inside the window.', function (y, x) {
    return curses.wenclose(this.win, y, x);
  }),

  derwin: divider("Return a window that shares this one's cells, placed within it.", () => curses.derwin),
  subwin,
  subpad: subwin,

  overlay: copier(
    'overlay',
    'Copy all but the blanks to another window, where the two overlap or as told.',
    curses.overlay,
  ),
  overwrite: copier('overwrite', 'Copy to another window, where the two overlap or as told.', curses.overwrite),
  putwin: method('file', [anything], 'Write the window to a binary file, for getwin.', function (file) {
    return new Reference(callMethod(file, 'write', curses.putwin(this.win)));
  }),

  refresh: refresher(
    'refresh',
    'Show the window. A pad is told which part to show, and where.',
    'for a pad',
    curses.wrefresh,
    curses.prefresh,
  ),
  noutrefresh: refresher(
    'noutrefresh',
    'Like refresh, but show it at the next doupdate.',
    'called for a pad',
    curses.wnoutrefresh,
    curses.pnoutrefresh,
  ),
  redrawln: method('beg, num', [int, int], 'Repaint some lines at the next refresh.', function (first, count) {
    check(curses.wredrawln(this.win, first, count), 'redrawln');
  }),
  touchline: method(
    'start, count, [changed]',
    [signed, signed, signed],
    'Mark some lines as changed, or as unchanged.',
    function (first, count, changed) {
      check(curses.wtouchln(this.win, first, count, changed !== 0), 'touchline');
    },
  ),
  is_linetouched: method('line', [int], 'Say whether a line has changed since the last refresh.', function (line) {
    if (line < 0 || line > curses.getmaxy(this.win))
      raise('TypeError', 'is_linetouched: line number outside of boundaries');
    return curses.is_linetouched(this.win, line);
  }),
};
