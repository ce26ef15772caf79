import { A_ALTCHARSET, A_STANDOUT } from '../cells/style.ts';
import { isControl, splitCharacters, textWidth } from '../cells/width.ts';
import { changed, stageWindow } from './staging.ts';
import type { Status } from './status.ts';
import { addText } from './typewriter.ts';
import type { Window } from './window.ts';

/** How many labels stand side by side, for each format of `slk_init`. */
export const GROUPS = [
  [3, 2, 3],
  [4, 4],
  [4, 4, 4],
  [4, 4, 4],
];

const HORIZONTAL_LINE = 'q'.charCodeAt(0);

interface Label {
  text: string;
  /** The share of the spare room that goes before the text: 0, a half, or 1. */
  indent: number;
  stale: boolean;
}

/** The longest start of `text` that fits in `columns`, has no control and cuts no character. */
function clip(text: string, columns: number): string {
  let kept = '';
  for (const character of splitCharacters(text)) {
    if (isControl(character.charCodeAt(0)) || textWidth(kept + character) > columns) break;
    kept += character;
  }
  return kept;
}

/** The soft labels of a screen, on the line or two that were ripped off for them. The window's style is theirs. */
export class LabelBar {
  readonly win: Window;
  readonly labels: Label[];
  private readonly groups: number[];
  private readonly width: number;
  /** Whether the program has drawn the labels, and whether it has taken them away. */
  private drawn = false;
  hidden = false;

  constructor(win: Window, format: number) {
    const count = format < 2 ? 8 : 12;
    this.win = win;
    this.groups = GROUPS[format];
    this.width = format < 2 ? 8 : 5;
    this.labels = Array.from({ length: count }, () => ({ text: '', indent: 0, stale: true }));
    win.style = A_STANDOUT;
    win.screen.afterResize.push(() => this.followResize());
  }

  /** Sets the label at `index`, counting from 0. `justify` is 0 for left, 1 for centred and 2 for right. */
  set(index: number, text: string, justify: number): void {
    const visible = text.replace(/^[\t-\r ]+/, '').replace(/\p{Cs}/gu, '\ufffd');
    this.labels[index] = { text: clip(visible, this.width), indent: justify / 2, stale: true };
  }

  touch(): void {
    for (const label of this.labels) label.stale = true;
  }

  /** Where each label starts. Spare columns go between the groups. */
  private columns(): number[] {
    const { groups, width, labels, win } = this;
    const packed = labels.length * (width + 1) - 1;
    const spare = Math.max(Math.floor((win.cols - packed) / (groups.length - 1)), 0);
    const groupOfEach = groups.flatMap((size, group) => new Array<number>(size).fill(group));
    return groupOfEach.map((group, index) => index * (width + 1) + group * spare);
  }

  private drawIndexLine(columns: number[]): void {
    const { win } = this;
    const { style } = win;
    win.style = 0;
    for (let x = 0; x < win.cols; x++) win.draw(win.cellAt(0, x), HORIZONTAL_LINE, A_ALTCHARSET);
    win.wrote(0, 0, win.cols - 1);
    for (const [index, x] of columns.entries()) this.write(0, x, `F${index + 1}`);
    win.style = style;
  }

  /** Writes as much of `text` as fits on its line. */
  private write(y: number, x: number, text: string): void {
    const { win } = this;
    if (x >= win.cols) return;
    const shown = clip(text, win.cols - x);
    win.moveTo(y, x);
    addText(win, shown, shown.length);
    changed(win);
  }

  /** Draws the labels that have changed, and puts them into the next update. */
  stage(): Status {
    const { win, width } = this;
    const columns = this.columns();
    if (win.rows > 1 && this.labels.some((label) => label.stale)) this.drawIndexLine(columns);
    for (const [index, label] of this.labels.entries()) {
      if (!label.stale) continue;
      const spare = width - textWidth(label.text);
      const before = Math.floor(spare * label.indent);
      const padded = ' '.repeat(before) + label.text + ' '.repeat(spare - before);
      this.write(win.rows - 1, columns[index], padded);
      label.stale = false;
    }
    this.drawn = true;
    return stageWindow(win);
  }

  /** Lays the labels out afresh for the next update, whose cursor stays where the program put it. */
  private followResize(): void {
    const { newscr } = this.win.screen;
    const { y, x, leaveok } = newscr;
    this.win.erase();
    this.touch();
    if (this.drawn && !this.hidden) this.stage();
    else stageWindow(this.win);
    Object.assign(newscr, { y, x, leaveok });
  }
}
