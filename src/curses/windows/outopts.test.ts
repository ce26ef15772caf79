import { describe, expect, test } from 'vitest';
import * as c from 'webcurses';
import { CHARACTER_SHIFTS, CLEAR, countScrolls, LINE_MOVES, OPTION_PROFILES } from '../../../test/support/sequences.ts';
import { openTerminal } from '../../../test/support/terminal.ts';

const LOG = [
  'title of it all',
  'first entry in the log',
  'second one, longer than that',
  'a third goes here',
  'and now the fourth line',
  'status: fine',
];
const SCROLLED = [LOG[0], ...LOG.slice(2, 5), '', LOG[5]];

describe.each(OPTION_PROFILES)('on %s', (term) => {
  function showing(lines, cols = 40) {
    const terminal = openTerminal({ term, rows: lines.length, cols });
    for (const [y, line] of lines.entries()) c.mvaddstr(y, 0, line);
    c.move(0, 0);
    c.refresh();
    terminal.take();
    return terminal;
  }

  /** A window over some of the screen's rows, already shown with their text. */
  function pane(terminal, top, rows) {
    const win = c.newwin(rows, 0, top, 0);
    c.overwrite(c.stdscr, win);
    c.scrollok(win, true);
    c.wrefresh(win);
    terminal.take();
    return win;
  }

  describe('every option', () => {
    const options = [
      [c.clearok, c.is_cleared, false],
      [c.idlok, c.is_idlok, false],
      [c.idcok, c.is_idcok, true],
      [c.immedok, c.is_immedok, false],
      [c.leaveok, c.is_leaveok, false],
      [c.scrollok, c.is_scrollok, false],
    ];

    test('belongs to its window, and has a start value and a query', () => {
      showing(LOG);
      for (const [set, query, start] of options) {
        const [one, other] = [c.newwin(2, 2, 0, 0), c.newwin(2, 2, 0, 0)];
        expect(query(one)).toBe(start);
        set(one, !start);
        expect([query(one), query(other), query(c.stdscr), query(null)]).toEqual([!start, start, start, false]);
      }
    });

    test('gives ERR for a null window, if it gives anything', () => {
      showing(LOG);
      for (const set of [c.clearok, c.idlok, c.leaveok, c.scrollok]) {
        expect([set(null, true), set(c.stdscr, true)]).toEqual([c.ERR, c.OK]);
      }
      expect([c.idcok(null, true), c.immedok(null, true)]).toEqual([undefined, undefined]);
      expect([c.wsetscrreg(null, 0, 1), c.wgetscrreg(null)]).toEqual([c.ERR, null]);
    });

    test('can stay on at endwin, which leaves an ordinary terminal', () => {
      const terminal = showing(LOG);
      for (const [set] of options.slice(1)) set(c.stdscr, true);
      c.setscrreg(1, 4);
      c.scrl(1);
      c.scrl(1);
      c.attron(c.A_REVERSE);
      c.hline(0, 30);
      c.curs_set(0);
      c.endwin();
      terminal.feed(`\x1b[2J\x1b[H${['a', 'b', 'c', 'd', 'e', 'f', 'quit'].join('\r\n')}`);
      expect(terminal.rows()).toEqual(['b', 'c', 'd', 'e', 'f', 'quit']);
      expect([terminal.cell(5, 0).attributes, terminal.cursorHidden()]).toEqual([[], false]);
    });
  });

  describe('clearok', () => {
    test('clears and repaints everything at the next refresh of its window, once', () => {
      const terminal = showing(LOG);
      const win = pane(terminal, 1, 1);
      terminal.feed('\x1b[3;3H\x1b[7mnoise');
      c.clearok(win, true);
      c.refresh();
      expect(terminal.take()).not.toMatch(CLEAR);
      c.wrefresh(win);
      expect(terminal.take()).toMatch(CLEAR);
      expect([terminal.rows(), terminal.cell(0, 0).attributes]).toEqual([LOG, []]);
      expect(c.is_cleared(win)).toBe(false);
      c.wrefresh(win);
      expect(terminal.take()).toBe('');
    });

    test('on curscr applies to any window, and both flags are then false', () => {
      const terminal = showing(LOG);
      const win = pane(terminal, 1, 1);
      terminal.feed('noise');
      c.clearok(c.curscr, true);
      c.wrefresh(win);
      expect(terminal.take()).toMatch(CLEAR);
      expect([terminal.rows(), c.is_cleared(c.curscr), c.is_cleared(win)]).toEqual([LOG, false, false]);
      c.clearok(c.curscr, true);
      c.clearok(win, true);
      c.wrefresh(win);
      expect(terminal.take().split(CLEAR)).toHaveLength(2);
      expect([c.is_cleared(c.curscr), c.is_cleared(win)]).toEqual([false, false]);
    });

    test('is not implied by touchwin', () => {
      const terminal = showing(LOG);
      c.touchwin(c.stdscr);
      c.refresh();
      expect([terminal.take(), terminal.rows()]).toEqual(['', LOG]);
    });
  });

  describe('idlok', () => {
    function scrollLog(enabled, count) {
      const terminal = showing(LOG);
      const scrolls = countScrolls(terminal);
      c.idlok(c.stdscr, enabled);
      c.scrollok(c.stdscr, true);
      c.setscrreg(1, 4);
      c.scrl(count);
      c.refresh();
      return { rows: terminal.rows(), sent: terminal.take(), scrolls: scrolls.count };
    }

    test.each([1, -1])('moves lines by %i when true, and redraws them when false, for the same picture', (count) => {
      const [on, off] = [scrollLog(true, count), scrollLog(false, count)];
      expect(on.sent).toMatch(term === 'vt100' ? /\x1b\[2;5r/ : LINE_MOVES);
      expect(on.sent).not.toMatch(/third|longer/);
      expect(off.sent).not.toMatch(LINE_MOVES);
      expect(off.sent).toMatch(/third/);
      expect(off.scrolls).toBe(0);
      expect(on.rows).toEqual(count > 0 ? SCROLLED : [LOG[0], '', ...LOG.slice(1, 4), LOG[5]]);
      expect(off.rows).toEqual(on.rows);
    });

    test('turned off again stops scrolling, though the terminal still has its region', () => {
      const terminal = showing(LOG);
      c.scrollok(c.stdscr, true);
      c.idlok(c.stdscr, true);
      c.setscrreg(1, 4);
      for (const line of ['\nthe fifth of the entries', '\nwith a sixth after it']) {
        c.mvaddstr(4, 30, line);
        c.refresh();
      }
      const scrolls = countScrolls(terminal);
      terminal.take();
      c.idlok(c.stdscr, false);
      c.addstr('\nseventh');
      c.mvaddstr(5, 0, 'STATUS');
      c.refresh();
      expect(terminal.take()).not.toMatch(LINE_MOVES);
      expect(scrolls.count).toBe(0);
      expect(terminal.rows()).toEqual([
        LOG[0],
        LOG[4],
        'the fifth of the entries',
        'with a sixth after it',
        'seventh',
        'STATUS: fine',
      ]);
    });

    test('governs only the lines of its own window', () => {
      const terminal = showing(LOG);
      const [upper, lower] = [pane(terminal, 0, 3), pane(terminal, 3, 3)];
      c.idlok(upper, true);
      for (const win of [upper, lower]) {
        c.scroll(win);
        c.wnoutrefresh(win);
      }
      c.doupdate();
      const sent = terminal.take();
      expect(sent).not.toMatch(/entry|longer/);
      expect(sent).toMatch(/fourth.*status/s);
      expect(terminal.rows()).toEqual([LOG[1], LOG[2], '', LOG[4], LOG[5], '']);
    });
  });

  describe('idcok', () => {
    const edits = {
      insertion: [() => c.mvinsstr(2, 0, 'the '), 'the second one, longer than that'],
      deletion: [() => c.mvdelch(2, 0), 'econd one, longer than that'],
    };

    test.each(Object.keys(edits))('decides whether an %s may shift characters', (name) => {
      const [edit, line] = edits[name];
      for (const enabled of [true, false]) {
        const terminal = showing(LOG);
        c.idcok(c.stdscr, enabled);
        edit();
        c.refresh();
        expect(CHARACTER_SHIFTS.test(terminal.take())).toBe(enabled && term !== 'vt100');
        expect(terminal.rows()).toEqual(LOG.with(2, line));
      }
    });

    test('governs only the lines of its own window', () => {
      const terminal = showing(LOG);
      const [upper, lower] = [pane(terminal, 1, 1), pane(terminal, 2, 1)];
      c.idcok(upper, false);
      for (const win of [upper, lower]) {
        c.wdelch(win);
        c.wnoutrefresh(win);
      }
      c.doupdate();
      const sent = terminal.take();
      expect([/entry/.test(sent), /longer/.test(sent)]).toEqual([true, term === 'vt100']);
      expect(terminal.rows().slice(1, 3)).toEqual([LOG[1].slice(1), LOG[2].slice(1)]);
    });
  });

  describe('immedok', () => {
    const star = () => c.setcchar('*', 0, 0);
    const copyOf = (text) => {
      const win = c.newwin(1, 5, 0, 0);
      c.waddstr(win, text);
      return win;
    };
    const calls = {
      waddch: (win) => c.waddch(win, '*'),
      'waddch in the last cell': (win) => c.mvwaddch(win, 5, 39, '*'),
      waddstr: (win) => c.waddstr(win, '**'),
      wprintw: (win) => c.wprintw(win, '%d', 7),
      wadd_wch: (win) => c.wadd_wch(win, star()),
      waddchstr: (win) => c.waddchstr(win, [42]),
      wadd_wchstr: (win) => c.wadd_wchstr(win, [star()]),
      winsch: (win) => c.winsch(win, '*'),
      wins_wch: (win) => c.wins_wch(win, star()),
      winsstr: (win) => c.winsstr(win, '**'),
      wdelch: c.wdelch,
      winsertln: c.winsertln,
      wdeleteln: c.wdeleteln,
      wscrl: (win) => c.wscrl(win, 2),
      werase: c.werase,
      wclear: c.wclear,
      wclrtoeol: c.wclrtoeol,
      wclrtobot: c.wclrtobot,
      box: (win) => c.box(win, 0, 0),
      box_set: (win) => c.box_set(win, null, null),
      whline: (win) => c.whline(win, 0, 3),
      wvline: (win) => c.wvline(win, 0, 3),
      wbkgd: (win) => c.wbkgd(win, '.'),
      wchgat: (win) => c.wchgat(win, 3, c.A_BOLD, 0),
      overlay: (win) => c.overlay(copyOf('**'), win),
      overwrite: (win) => c.overwrite(copyOf('**'), win),
    };

    test.each(Object.keys(calls))('makes %s end in a refresh', (name) => {
      const [waiting, immediate] = [false, true].map((enabled) => {
        const terminal = showing(LOG);
        c.scrollok(c.stdscr, name === 'wscrl');
        c.immedok(c.stdscr, enabled);
        calls[name](c.stdscr);
        const early = terminal.take();
        c.refresh();
        return { early, late: terminal.take(), rows: terminal.rows() };
      });
      expect(waiting.late).not.toBe('');
      expect(immediate).toEqual({ early: waiting.late, late: '', rows: waiting.rows });
      expect(waiting.early).toBe('');
    });
  });

  describe('leaveok', () => {
    test('when false ends at the window cursor, and when true saves that motion', () => {
      const [off, on] = [false, true].map((enabled) => {
        const terminal = showing(LOG);
        c.leaveok(c.stdscr, enabled);
        c.mvaddstr(1, 30, 'new');
        c.move(4, 7);
        c.refresh();
        return { sent: terminal.take(), cursor: terminal.cursor(), hidden: terminal.cursorHidden() };
      });
      expect(on).toEqual({ sent: expect.stringMatching(/new$/), cursor: [1, 33], hidden: false });
      expect(off).toEqual({ sent: `${on.sent}\x1b[5;8H`, cursor: [4, 7], hidden: false });
    });

    test('of the last window in the update decides', () => {
      const terminal = showing(LOG);
      const [free, tied] = [pane(terminal, 0, 2), pane(terminal, 3, 2)];
      c.leaveok(free, true);
      const update = (text, ...windows) => {
        c.mvwaddstr(free, 1, 30, text);
        c.wmove(tied, 1, 2);
        windows.forEach(c.wnoutrefresh);
        c.doupdate();
        return terminal.cursor();
      };
      expect(update('ab', free, tied)).toEqual([4, 2]);
      expect(update('cd', tied, free)).toEqual([1, 32]);
    });

    test('leaves hiding the cursor to curs_set', () => {
      const terminal = showing(LOG);
      const results = [0, 1, 2, 1].map((value) => [c.curs_set(value), terminal.take(), terminal.cursorHidden()]);
      if (term === 'vt100') {
        expect(results).toEqual(Array(4).fill([c.ERR, '', false]));
        return;
      }
      expect(results).toEqual([
        [1, c.tigetstr('civis'), true],
        [0, c.tigetstr('cnorm'), false],
        [1, c.tigetstr('cvvis'), false],
        [2, c.tigetstr('cnorm'), false],
      ]);
      expect([c.curs_set(0), c.curs_set(1), terminal.cursorHidden(), c.curs_set(3)]).toEqual([1, 0, false, c.ERR]);
    });
  });

  describe('scrollok', () => {
    test.each([
      ['a newline on the bottom margin', () => c.mvaddch(2, 3, '\n'), 'six'],
      ['a character in its last cell', () => c.mvaddch(2, 4, '!'), 'six !'],
    ])('%s scrolls by one line, and sends nothing yet', (_, add, last) => {
      const terminal = showing(['one', 'two', 'six'], 5);
      c.scrollok(c.stdscr, true);
      expect([add(), c.getyx(c.stdscr), terminal.take()]).toEqual([c.OK, [2, 0], '']);
      c.refresh();
      expect([terminal.rows(), terminal.cursor()]).toEqual([
        ['two', last, ''],
        [2, 0],
      ]);
    });

    test('when false, a newline there gives ERR and nothing moves', () => {
      const terminal = showing(['one', 'two', 'six'], 5);
      expect([c.mvaddch(2, 3, '\n'), c.getyx(c.stdscr), c.scroll(c.stdscr)]).toEqual([c.ERR, [2, 3], c.ERR]);
      c.refresh();
      expect([terminal.rows(), terminal.take()]).toEqual([
        ['one', 'two', 'six'],
        expect.not.stringMatching(LINE_MOVES),
      ]);
    });

    test("when false, the screen's last cell gives ERR, yet is drawn without scrolling the terminal", () => {
      const terminal = showing(['one', 'two', 'six'], 5);
      const scrolls = countScrolls(terminal);
      expect([c.mvaddch(2, 4, '!'), c.getyx(c.stdscr), c.inch()]).toEqual([c.ERR, [2, 4], 33]);
      c.refresh();
      expect(terminal.take()).toContain('!');
      c.mvaddch(0, 0, 'O');
      c.refresh();
      expect([terminal.rows(), scrolls.count]).toEqual([['One', 'two', 'six !'], 0]);
    });
  });

  describe('setscrreg', () => {
    test("counts from the window's top, and scrolls only the window's text", () => {
      const terminal = showing(['aaaaaa', 'bbbbbb', 'cccccc', 'dddddd', 'eeeeee', 'ffffff'], 8);
      const win = c.derwin(c.stdscr, 4, 2, 1, 2);
      c.scrollok(win, true);
      c.idlok(win, true);
      expect([c.wgetscrreg(win), c.wsetscrreg(win, 1, 2), c.wgetscrreg(win)]).toEqual([[0, 3], c.OK, [1, 2]]);
      expect(terminal.take()).toBe('');
      c.mvwaddstr(win, 2, 0, 'xyz');
      c.wrefresh(win);
      expect(terminal.rows()).toEqual(['aaaaaa', 'bbbbbb', 'ccxycc', 'ddz dd', 'eeeeee', 'ffffff']);
    });

    test('without scrollok holds the cursor on its bottom margin', () => {
      const terminal = showing(LOG);
      c.setscrreg(1, 4);
      expect([c.mvaddstr(4, 30, '\nmore'), c.getcury(c.stdscr)]).toEqual([c.ERR, 4]);
      c.refresh();
      expect(terminal.rows()).toEqual(LOG);
    });

    test('gives ERR for limits outside the window, and keeps the old ones', () => {
      showing(LOG);
      c.setscrreg(1, 4);
      for (const limits of [
        [-1, 3],
        [0, 6],
        [4, 2],
        [2, 2],
        [0.5, 3],
      ])
        expect(c.setscrreg(...limits)).toBe(c.ERR);
      expect(c.wgetscrreg(c.stdscr)).toEqual([1, 4]);
    });
  });
});
