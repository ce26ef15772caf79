// The rules of the game. Nothing here knows about the screen.

export const WIDTH = 10;
export const HEIGHT = 20;

/** The seven pieces, each in the square that it turns in. A piece's kind is its place in this list, from 1. */
const SHAPES = [
  ['....', '####', '....', '....'],
  ['##', '##'],
  ['.#.', '###', '...'],
  ['.##', '##.', '...'],
  ['##.', '.##', '...'],
  ['#..', '###', '...'],
  ['..#', '###', '...'],
];

/** Points for clearing none to four lines at once, at level 1. */
const POINTS = [0, 100, 300, 500, 800];

export interface Piece {
  readonly kind: number;
  readonly turns: number;
  readonly y: number;
  readonly x: number;
}

/** The four squares of a piece, as [y, x]. */
export function squares({ kind, turns, y, x }: Piece): [number, number][] {
  const shape = SHAPES[kind - 1];
  const found: [number, number][] = [];
  shape.forEach((line, row) => {
    for (let column = 0; column < line.length; column++) {
      if (line[column] !== '#') continue;
      let [down, across] = [row, column];
      for (let turn = 0; turn < turns; turn++) [down, across] = [across, shape.length - 1 - down];
      found.push([y + down, x + across]);
    }
  });
  return found;
}

/** Deals all seven kinds in a random order, again and again, so that none is ever long in coming. */
function* dealer(): Generator<number, never> {
  for (;;) {
    const bag = SHAPES.map((_, index) => index + 1);
    while (bag.length > 0) yield bag.splice(Math.floor(Math.random() * bag.length), 1)[0];
  }
}

const emptyRow = (): number[] => new Array(WIDTH).fill(0);
const atTop = (kind: number): Piece => ({ kind, turns: 0, y: 0, x: (WIDTH - SHAPES[kind - 1].length) >> 1 });

export class Game {
  private readonly kinds = dealer();
  /** The squares that have settled: each is a kind, or 0 where the well is empty. */
  well: number[][] = Array.from({ length: HEIGHT }, emptyRow);
  piece: Piece = atTop(this.kinds.next().value);
  next: number = this.kinds.next().value;
  score = 0;
  lines = 0;
  over = false;

  get level(): number {
    return 1 + Math.floor(this.lines / 10);
  }

  /** Milliseconds that the piece takes to fall one row. */
  get interval(): number {
    return Math.max(50, 800 * 0.8 ** (this.level - 1));
  }

  /** Where the piece would come to rest. */
  get landing(): Piece {
    let y = this.piece.y;
    while (this.fits({ ...this.piece, y: y + 1 })) y++;
    return { ...this.piece, y };
  }

  get fullRows(): number[] {
    return this.well.flatMap((row, y) => (row.every(Boolean) ? [y] : []));
  }

  /** Moves the piece if there is room, and says whether there was. */
  shift(down: number, across: number, turns = 0): boolean {
    const { piece } = this;
    const moved = { kind: piece.kind, turns: (piece.turns + turns) % 4, y: piece.y + down, x: piece.x + across };
    if (!this.fits(moved)) return false;
    this.piece = moved;
    return true;
  }

  /** Turns the piece clockwise, stepping aside from a wall if it must. */
  turn(): void {
    [0, -1, 1, -2, 2].some((across) => this.shift(0, across, 1));
  }

  /** Drops the piece as far as it goes, and makes it part of the well. */
  settle(): void {
    const { landing } = this;
    this.score += 2 * (landing.y - this.piece.y);
    this.piece = landing;
    for (const [y, x] of squares(landing)) this.well[y][x] = landing.kind;
  }

  /** Takes the full rows away and brings in the next piece. */
  advance(): void {
    const full = this.fullRows;
    this.well = [...full.map(emptyRow), ...this.well.filter((_, y) => !full.includes(y))];
    this.score += POINTS[full.length] * this.level;
    this.lines += full.length;
    this.piece = atTop(this.next);
    this.next = this.kinds.next().value;
    this.over = !this.fits(this.piece);
  }

  private fits(piece: Piece): boolean {
    return squares(piece).every(([y, x]) => this.well[y]?.[x] === 0);
  }
}
