// Draws the rows of a menu that are in view, and places its cursor.
//
// They are drawn on a scratch pad and copied, so that the window's own attributes, background and scrolling play no
// part. The cost of a key does not depend on the number of items.
import { splitCharacters, textWidth } from '../cells/width.ts';
import {
  type attr_t,
  copywin,
  delwin,
  getmaxx,
  getmaxy,
  mvwaddstr,
  newpad,
  untouchwin,
  type WINDOW,
  wattron,
  wattrset,
  wcursyncup,
  wmove,
  wsyncup,
} from '../curses/index.ts';
import { E_BAD_ARGUMENT, E_NOT_POSTED, E_OK } from '../curses/library-codes.ts';
import { O_ONEVALUE, O_SELECTABLE, O_SHOWMATCH } from './constants.ts';
import { Layout } from './layout.ts';
import { type Item, innerWindow, isMenu, type MENU, type Menu, outerWindow } from './model.ts';

const padded = (text: string, columns: number): string => text + ' '.repeat(columns - textWidth(text));

function drawItem(canvas: WINDOW, menu: Menu, layout: Layout, item: Item): void {
  const [y, x] = layout.cellOf(item.index);
  const [gap, rowStep] = menu.spacing;
  const isCurrent = item.index === menu.current;
  const lit = isCurrent || item.chosen;
  const nameX = x + layout.markWidth;
  const gapX = nameX + menu.nameWidth;
  const padX = gapX + (gap >> 1);

  wattrset(canvas, menu.back);
  if (layout.descriptionWidth) {
    for (let below = 1; below < rowStep; below++) mvwaddstr(canvas, y + below, padX, menu.pad);
  }
  // The chosen items have a highlighted mark, which leaves the plain one to tell which item is current.
  if (!isCurrent && !(menu.options & O_ONEVALUE)) wattron(canvas, menu.fore);
  if (lit) mvwaddstr(canvas, y, x, menu.mark);

  const selectable: attr_t = lit ? menu.fore : menu.back;
  wattrset(canvas, item.options & O_SELECTABLE ? selectable : menu.grey);
  mvwaddstr(canvas, y, nameX, padded(item.name, menu.nameWidth));
  if (!layout.descriptionWidth) return;
  mvwaddstr(canvas, y, gapX, ' '.repeat(gap));
  mvwaddstr(canvas, y, padX, menu.pad);
  mvwaddstr(canvas, y, gapX + gap, padded(item.description, layout.descriptionWidth));
}

/** Brings the window of a posted menu up to date. During a hook this waits, since the menu is between two states. */
export function draw(menu: Menu | null): void {
  if (!menu?.posted || menu.inHook) return;
  const layout = new Layout(menu);
  const { height, width } = layout;
  // One spare column keeps the last character of a row from wrapping.
  const canvas = newpad(height, width + 1);
  if (!canvas) return;
  wattrset(canvas, menu.back);
  for (let y = 0; y < height; y++) mvwaddstr(canvas, y, 0, ' '.repeat(width));
  for (const index of layout.shown()) drawItem(canvas, menu, layout, menu.items[index]);
  const target = innerWindow(menu);
  copywin(
    canvas,
    target,
    0,
    0,
    0,
    0,
    Math.min(height, getmaxy(target)) - 1,
    Math.min(width, getmaxx(target)) - 1,
    false,
  );
  delwin(canvas);
  pos_menu_cursor(menu);
}

/**
 * Puts the cursor of the menu's window back on the current item, after the program has drawn something else.
 * Gives `E_NOT_POSTED` unless the menu is posted.
 */
export function pos_menu_cursor(menu: MENU | null): number {
  if (!isMenu(menu)) return E_BAD_ARGUMENT;
  if (!menu.posted) return E_NOT_POSTED;
  const layout = new Layout(menu);
  let [y, x] = layout.cellOf(menu.current);
  if (menu.options & O_SHOWMATCH && menu.pattern) {
    x += layout.markWidth + textWidth(splitCharacters(menu.pattern).slice(0, -1).join(''));
  }
  const target = innerWindow(menu);
  wmove(target, y, x);
  if (target !== outerWindow(menu)) {
    wcursyncup(target);
    wsyncup(target);
    untouchwin(target);
  }
  return E_OK;
}
