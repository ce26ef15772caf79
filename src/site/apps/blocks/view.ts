// Draws the game in three windows. Every frame is drawn whole: curses sends only what differs from the last.
import * as c from 'webcurses';
import { type Game, HEIGHT, type Piece, squares, WIDTH } from './game.ts';

/** Colour pair N is the colour of pieces of kind N. */
const COLOURS = [
  c.COLOR_CYAN,
  c.COLOR_YELLOW,
  c.COLOR_MAGENTA,
  c.COLOR_GREEN,
  c.COLOR_RED,
  c.COLOR_BLUE,
  c.COLOR_WHITE,
];
const ACCENT = c.COLOR_PAIR(2) | c.A_BOLD;
const SIDE = 18;

function openWindow(rows: number, cols: number, y: number, x: number): c.WINDOW {
  const win = c.newwin(rows, cols, y, x);
  if (!win) throw new Error('The game needs a terminal of 22 rows and 42 columns.');
  return win;
}

function frame(win: c.WINDOW, title: string): void {
  c.werase(win);
  c.wattrset(win, c.A_NORMAL);
  c.box(win, 0, 0);
  c.mvwaddstr(win, 0, 2, ` ${title} `);
}

/** A square is two cells wide, which makes it about square. */
function drawSquare(win: c.WINDOW, y: number, x: number, text: string, attrs: number): void {
  c.wattrset(win, attrs);
  c.mvwaddstr(win, 1 + y, 1 + 2 * x, text);
}

function drawPiece(win: c.WINDOW, piece: Piece, text = '[]', attrs = c.A_REVERSE): void {
  for (const [y, x] of squares(piece)) drawSquare(win, y, x, text, attrs | c.COLOR_PAIR(piece.kind));
}

export class View {
  private readonly well = openWindow(HEIGHT + 2, 2 * WIDTH + 2, 0, 1);
  private readonly preview = openWindow(6, SIDE, 0, 2 * WIDTH + 4);
  private readonly figures = openWindow(HEIGHT - 4, SIDE, 6, 2 * WIDTH + 4);

  constructor() {
    c.start_color();
    c.use_default_colors();
    for (const [index, colour] of COLOURS.entries()) c.init_pair(index + 1, colour, -1);
    c.idlok(this.well, true);
    c.refresh();
  }

  /** Shows the game, with `notice` (a heading, then hints) under the score. */
  draw(game: Game, best: number, notice: string[]): void {
    frame(this.well, 'BLOCKS');
    game.well.forEach((row, y) => {
      row.forEach((kind, x) => {
        if (kind) drawSquare(this.well, y, x, '[]', c.A_REVERSE | c.COLOR_PAIR(kind));
        else drawSquare(this.well, y, x, ' .', c.A_DIM);
      });
    });
    if (!game.over) {
      drawPiece(this.well, game.landing, '::', c.A_NORMAL);
      drawPiece(this.well, game.piece);
    }

    frame(this.preview, 'NEXT');
    drawPiece(this.preview, { kind: game.next, turns: 0, y: 1, x: 2 });

    frame(this.figures, 'SCORE');
    Object.entries({ Score: game.score, Best: best, Lines: game.lines, Level: game.level }).forEach(
      ([name, value], row) => {
        c.mvwprintw(this.figures, 2 + 2 * row, 2, '%-5s %8d', name, value);
      },
    );
    notice.forEach((line, row) => {
      c.wattrset(this.figures, row === 0 ? ACCENT : c.A_NORMAL);
      c.mvwaddstr(this.figures, 11 + row, 2, line);
    });

    for (const win of [this.well, this.preview, this.figures]) c.wnoutrefresh(win);
    c.doupdate();
  }

  /** Wipes rows away from the middle outwards. */
  async wipe(rows: number[]): Promise<void> {
    for (let step = 0; step < WIDTH / 2; step++) {
      for (const y of rows) {
        drawSquare(this.well, y, WIDTH / 2 - 1 - step, '  ', c.A_NORMAL);
        drawSquare(this.well, y, WIDTH / 2 + step, '  ', c.A_NORMAL);
      }
      c.wrefresh(this.well);
      await c.napms(35);
    }
  }
}
