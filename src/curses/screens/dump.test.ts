import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as c from 'webcurses';
import { openTerminal, PROFILES } from '../../../test/support/terminal.ts';
import { seal } from '../../screen/dump/envelope.ts';

const sample = readFileSync(new URL('../../../test/samples/dump-1.json', import.meta.url));
const sampleText = sample.toString();

/** The window that the stored sample was made from. */
function sampleWindow() {
  const win = c.newwin(4, 12, 1, 2);
  c.wbkgrnd(win, c.setcchar('·', c.A_DIM, 3));
  c.waddstr(win, 'a "b"\\');
  c.wattr_set(win, c.A_BOLD | c.A_ITALIC, 300);
  c.mvwaddstr(win, 1, 0, '漢e\u0301👩‍🚀🇳🇿𝄞');
  c.mvwhline(win, 2, 0, c.ACS_HLINE, 3);
  c.wsetscrreg(win, 1, 2);
  for (const option of [c.scrollok, c.idlok, c.keypad]) option(win, true);
  c.idcok(win, false);
  c.wtimeout(win, 40);
  c.wmove(win, 3, 5);
  return win;
}

const QUERIES = `getmaxyx getbegyx getyx wgetscrreg wattr_get wgetbkgrnd wgetdelay is_pad is_cleared is_idlok is_idcok
  is_immedok is_leaveok is_scrollok is_syncok is_keypad is_notimeout`.split(/\s+/);

/** All that the API tells about a window. It moves the cursor. */
function everything(win) {
  const answers = Object.fromEntries(QUERIES.map((name) => [name, Reflect.get(c, name)(win)]));
  const cells = Array.from({ length: c.getmaxy(win) }, (_, y) =>
    Array.from({ length: c.getmaxx(win) }, (_, x) => c.getcchar(c.mvwin_wch(win, y, x))),
  );
  return { ...answers, cells };
}

test('a stored version 1 dump still opens, whole', () => {
  const t = openTerminal({ rows: 5 });
  c.start_color();
  c.init_extended_pair(300, 200, 17);
  const win = c.getwin(sample);
  expect(everything(win)).toEqual(everything(sampleWindow()));
  c.wrefresh(win);
  expect(t.rows()).toEqual(['', '  a·"b"\\······', '  漢e\u0301👩‍🚀🇳🇿𝄞····', '  ───·········', '  ············']);
  expect(t.cell(2, 2)).toMatchObject({ fg: 200, bg: 17, attributes: ['bold', 'dim', 'italic'] });
});

test.each([1, 2, 3, 4, 5, 6, 7, 8])('a window or pad comes back as it was (seed %i)', (seed) => {
  openTerminal();
  c.start_color();
  let state = seed * 7919;
  const random = (limit) => {
    state = (state * 48271) % 0x7fffffff;
    return state % limit;
  };
  const [rows, cols] = [1 + random(5), 1 + random(30)];
  const win = seed % 2 ? c.newpad(rows, cols) : c.newwin(rows, cols, random(50), random(50));
  const texts = ['word ', '漢字', '👍🏽', '❤️', 'a\u0308', '\u0301', '\t', '\x1b', '\ud800', '1'];
  for (let n = 0; n < 40; n++) {
    c.wattr_set(win, random(65536) << 16, random(65536));
    c.mvwaddstr(win, random(rows), random(cols), texts[random(texts.length)]);
    c.mvwaddchstr(win, random(rows), random(cols), [1 + random(255)]);
  }
  for (const option of [
    c.clearok,
    c.idlok,
    c.idcok,
    c.immedok,
    c.leaveok,
    c.scrollok,
    c.syncok,
    c.keypad,
    c.notimeout,
  ]) {
    option(win, random(2) === 1);
  }
  expect(everything(c.getwin(c.putwin(win)))).toEqual(everything(win));
});

test('a subwindow comes back on its own, without the halves that its edges cut', () => {
  openTerminal();
  c.addstr('漢ab字');
  const copy = c.getwin(c.putwin(c.derwin(c.stdscr, 1, 4, 0, 1)));
  expect([c.winstr(copy), c.wgetparent(copy), c.getbegyx(copy)]).toEqual([' ab ', null, [0, 1]]);
});

test('a pad keeps the place where it was last shown', () => {
  const t = openTerminal({ rows: 2 });
  const pad = c.newpad(300, 200);
  c.mvwaddstr(pad, 299, 190, 'end');
  c.pnoutrefresh(pad, 299, 190, 1, 4, 1, 10);
  c.pechochar(c.getwin(c.putwin(pad)), '!');
  expect(t.rows()).toEqual(['', '    end!']);
});

describe.each(PROFILES)('on %s', (term) => {
  function dumpOf(text, size = {}) {
    openTerminal({ term, rows: 2, cols: 8, ...size });
    c.addstr(text);
    c.wnoutrefresh(c.stdscr);
    return c.scr_dump();
  }

  test('scr_restore shows the dump at the next update, at any size', () => {
    const dumps = [
      dumpOf('one\ntwo'),
      dumpOf('1234567漢\nb\nc', { rows: 3, cols: 10 }),
      dumpOf('s', { rows: 1, cols: 2 }),
    ];
    const t = openTerminal({ term, rows: 2, cols: 8 });
    c.addstr('previous screen');
    c.refresh();
    const shown = dumps.map((dump) => [c.scr_restore(dump), c.doupdate(), t.rows(), t.cursor()]);
    expect(shown).toEqual([
      [c.OK, c.OK, ['one', 'two'], [1, 3]],
      [c.OK, c.OK, ['1234567', 'b'], [1, 1]],
      [c.OK, c.OK, ['s', ''], [0, 1]],
    ]);
  });

  test('scr_init and scr_set build on what the terminal shows', () => {
    const [dump, larger] = [dumpOf('shared\nrow'), dumpOf('', { rows: 3 })];
    const t = openTerminal({ term, rows: 2, cols: 8 });
    c.refresh();
    t.feed('shared\r\nrow');
    t.take();
    expect([c.scr_set(dump), c.doupdate(), t.rows()]).toEqual([c.OK, c.OK, ['shared', 'row']]);
    expect([c.scr_init(larger), c.scr_set(larger), c.scr_init(dump)]).toEqual([c.ERR, c.ERR, c.OK]);
    c.erase();
    c.addstr('shared');
    c.refresh();
    expect(t.rows()).toEqual(['shared', '']);
    expect(t.take()).not.toMatch(/shared|row/);
  });

  test('scr_set on a new screen saves the first clear, unless that screen is the alternate one', () => {
    const dump = dumpOf('shared');
    const t = openTerminal({ term, rows: 2, cols: 8 });
    if (term === 'vt100') t.feed('shared');
    t.take();
    c.scr_set(dump);
    c.doupdate();
    expect([t.rows(), t.take().includes('shared')]).toEqual([['shared', ''], term !== 'vt100']);
  });
});

test('no screen, window or bytes gives null or ERR', () => {
  expect([c.getwin(sample), c.scr_dump(), c.scr_restore(sample)]).toEqual([null, null, c.ERR]);
  openTerminal();
  expect([c.putwin(null), c.getwin(null), c.scr_restore('screen.dump'), c.scr_init(null)]).toEqual([
    null,
    null,
    c.ERR,
    c.ERR,
  ]);
});

test.each([
  ['with a BOM', Buffer.from(`\ufeff${sampleText}`)],
  ['as UTF-16', Buffer.from(`\ufeff${sampleText}`, 'utf16le')],
  ['indented, with CRLF', Buffer.from(JSON.stringify(JSON.parse(sampleText), null, 2).replaceAll('\n', '\r\n'))],
  ['with its keys in another order', Buffer.from(sampleText.replace(/("size":\[4,12\]),("place":\[1,2\])/, '$2,$1'))],
  ['as an ArrayBuffer', Uint8Array.from(sample).buffer],
])('a dump saved %s is the same', (_, bytes) => {
  openTerminal();
  expect(everything(c.getwin(bytes))).toEqual(everything(c.getwin(sample)));
});

test('a dump that is cut anywhere, or has any byte changed, is refused and changes nothing', () => {
  const t = openTerminal({ rows: 1 });
  c.addstr('kept');
  c.refresh();
  for (let at = 0; at < sample.length - 1; at++) {
    expect(() => c.scr_restore(sample.subarray(0, at))).toThrow('cut short');
    expect(() => c.scr_restore(sample.with(at, sample[at] ^ 1))).toThrow(/altered|not a webcurses dump|version/);
  }
  c.doupdate();
  expect(t.rows()).toEqual(['kept']);
});

const altered = (changes) => seal({ ...JSON.parse(sampleText).window, ...changes });

test.each([
  [Buffer.from('\x88\x88\x88\x88ncurses 6.4', 'latin1'), 'not a webcurses dump'],
  [Buffer.from(sampleText.replace('"version":1', '"version":2')), 'format version 2'],
  [Buffer.from(sampleText.replace('"version":1', '"version":"1"')), 'version is not a number'],
  [altered({ size: [32767, 32767] }), 'no window can be 32767 by 32767'],
  [altered({ size: [5, 12] }), 'does not hold its 5 rows'],
  [altered({ size: [4, 11] }), 'row 0 is not 11 cells'],
  [altered({ size: [4, 13] }), 'row 0 is not 13 cells'],
  [altered({ cursor: [0, 12] }), 'cursor is out of range'],
  [altered({ region: [2, 1] }), 'region is upside down'],
  [altered({ styles: [] }), 'row 0 is not 12 cells with their styles'],
  [altered({ style: [0, 'shiny'] }), 'a style is not a pair and attribute names'],
  [altered({ background: null }), 'it has no background'],
])('a wrong dump %# names its fault', (bytes, message) => {
  openTerminal();
  expect(() => c.getwin(bytes)).toThrow(message);
});

test("a dump's text never reaches the terminal as a control, and a character of another width keeps its cells", () => {
  const t = openTerminal({ rows: 1 });
  const cells = [[0, '\x1b[J\0', ['\x1b\u0301', 1], ['a\x07', 1], ['漢', 1], ['n', 2], '|']];
  c.scr_restore(altered({ size: [1, 10], cursor: [0, 0], region: [0, 0], cells }));
  c.doupdate();
  expect(t.rows()[0]).toMatch(/^.\[J\ufffd{4}n \|$/);
});
