import { Terminal } from '@xterm/headless';
import { describe, expect, test, vi } from 'vitest';
import * as curses from 'webcurses';
import { terms } from '../program.ts';
import { decode, spell } from './decode.ts';
import { History } from './history.ts';
import { Picture } from './picture.ts';

describe('decoding', () => {
  test.each([
    ['xterm', '\x1b[H\x1b[2Jhi\r\n\x1b[K', 'clear | text | cr | cud1 | el'],
    ['xterm', '\x1b[5;3H\x1b[5H\x1b[;7H\x1b[H', 'cup(4, 2) | cup(4, 0) | cup(0, 6) | home'],
    ['xterm', '\x1b[2;9r\x1b[2r\x1b[r\x1b[S\x1b[3M', 'csr(1, 8) | csr(1, 23) | csr(0, 23) | indn(1) | dl(3)'],
    ['xterm', '─\x1b[9b\x1b[@\x1b[G\x1b[12d', 'text | rep(9) | ich(1) | hpa(0) | vpa(11)'],
    ['xterm', '\x1b[;1;31;44m\x1b[m\x1b[22;39m', 'sgr0 bold setaf(1) setab(4) | sgr0 | sgr op'],
    ['xterm', '\x1b[?25l\x1b[?25h\x1b[?1006;1000h', 'civis | cnorm | XM'],
    ['xterm', '\x1b[38;5;200m', '?'],
    ['xterm-256color', '\x1b[38;5;200;101m\x1b]4;1;rgb:FF/00/00\x1b\\', 'setaf(200) setab(9) | initc'],
    ['xterm-direct', '\x1b[48:2::1:2:3;4m', 'setab(66051) smul'],
    ['vt100', '\x1b[H\x1b[J\x0elqk\x0f\x1bM', 'clear | smacs | text | rmacs | ri'],
    ['vt100', '\x1b[2P\x1b[31m\x1b', '? | ? | ?'],
  ])('%s: %j', (term, output, labels) => {
    const sequences = decode(output, term, 24);
    expect(sequences.map(({ label }) => label).join(' | ')).toBe(labels);
    expect(sequences.map(({ source }) => source).join('')).toBe(output);
  });

  test.each(terms)('names all that the engine sends to %s', (term) => {
    let output = '';
    const ignore = () => () => {};
    const write = (bytes: Uint8Array) => (output += new TextDecoder().decode(bytes));
    const screen = curses.newterm(term, { rows: 12, cols: 40, write, onInput: ignore, onResize: ignore });
    let seed = 1;
    const below = (limit: number) => {
      seed = (seed * 48271) % 0x7fffffff;
      return seed % limit;
    };
    curses.start_color();
    curses.use_default_colors();
    for (let pair = 1; pair < 20; pair++) curses.init_extended_pair(pair, below(curses.COLORS || 1), below(9) - 1);
    curses.scrollok(curses.stdscr, true);
    curses.idlok(curses.stdscr, true);
    const actions = [
      () => curses.addstr(`some words 世界 ${'='.repeat(below(30))}${below(1e6)}`),
      () => curses.move(below(12), below(40)),
      () => curses.attr_set(below(256) << 16, below(20)),
      () => curses.scrl(below(7) - 3),
      () => curses.insdelln(below(5) - 2),
      () => curses.insstr('in'),
      () => curses.hline(0, below(30)),
      () => curses.curs_set(below(3)),
      () => curses.keypad(curses.stdscr, below(2) === 0),
      () => curses.mousemask(below(3) ? curses.ALL_MOUSE_EVENTS | (below(2) && curses.REPORT_MOUSE_POSITION) : 0),
      ...[curses.delch, curses.clrtoeol, curses.beep, curses.flash, curses.refresh, curses.refresh],
    ];
    for (let step = 0; step < 3000; step++) actions[below(actions.length)]();
    curses.endwin();
    curses.delscreen(screen);

    const sequences = decode(output, term, 12);
    expect(new Set(sequences.map(({ name }) => name)).size).toBeGreaterThan(15);
    expect(new Set(sequences.filter(({ name }) => name === '?').map(({ source }) => spell(source)))).toEqual(new Set());
  });

  test('controls are spelt as in terminfo', () => {
    expect(spell('\x1b[K\r\n\x07\x7f\x9bé')).toBe('\\E[K\\r\\n^G^?\\233é');
  });
});

describe('the history', () => {
  async function record(outputs: string[]) {
    const terminal = new Terminal({ rows: 3, cols: 10, allowProposedApi: true });
    const history = new History(
      () => new Picture(terminal, true, history.newest?.screen),
      () => {},
    );
    for (const output of outputs) {
      terminal.write(output, () => history.add(output, {}));
    }
    await new Promise<void>((resolve) => terminal.write('', resolve));
    history.flush();
    return history;
  }

  test('marks changes of text and of style, whole wide characters, and nothing that looks the same', async () => {
    const { frames } = await record(['ab 世\r\nsame', '\x1b[Ha\x1b[1mb \x1b[m界\r\nsame  ']);
    expect(frames[1].changes).toEqual([
      { y: 0, x: 1, length: 1 },
      { y: 0, x: 3, length: 2 },
    ]);
    expect(frames[1].screen.cells[1]).toBe(frames[0].screen.cells[1]);
  });

  test('keeps the last 200 frames, and counts the bytes of all', async () => {
    const history = await record(Array(250).fill('é'));
    expect([history.frames.length, history.nearest(1)?.number, history.totalBytes]).toEqual([200, 51, 500]);
  });

  test('joins the writes of a flood into fewer frames, and loses no byte', async () => {
    const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
    const { newest, totalBytes } = await record([...Array(999).fill('\rold'), '\rnew']);
    clock.mockRestore();
    expect([newest?.number, newest?.writes, newest?.screen.line(0), totalBytes]).toEqual([301, 700, 'new', 4000]);
  });

  test('keeps at most 1 MB, but always the newest frame', async () => {
    expect((await record(Array(5).fill('\0'.repeat(400_000)))).frames).toHaveLength(2);
    expect((await record(['a', '\0'.repeat(1_100_000)])).frames).toHaveLength(1);
  });
});
