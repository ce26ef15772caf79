// Turns a mouse event into a move or a request.
import {
  BUTTON1_CLICKED,
  BUTTON1_DOUBLE_CLICKED,
  BUTTON1_TRIPLE_CLICKED,
  getbegy,
  getmaxy,
  getmouse,
  mouse_trafo,
  ungetmouse,
  wenclose,
  wmouse_trafo,
} from '../curses/index.ts';
import { E_OK, E_REQUEST_DENIED, E_UNKNOWN_COMMAND } from '../curses/library-codes.ts';
import {
  O_MOUSE_MENU,
  REQ_FIRST_ITEM,
  REQ_LAST_ITEM,
  REQ_SCR_DLINE,
  REQ_SCR_DPAGE,
  REQ_SCR_ULINE,
  REQ_SCR_UPAGE,
  REQ_TOGGLE_ITEM,
} from './constants.ts';
import { stepTo } from './current.ts';
import { Layout } from './layout.ts';
import { innerWindow, isWithin, type Menu, outerWindow } from './model.ts';
import { perform } from './requests.ts';

/** The requests for one, two and three clicks outside the subwindow. */
const ABOVE = [REQ_SCR_ULINE, REQ_SCR_UPAGE, REQ_FIRST_ITEM];
const BELOW = [REQ_SCR_DLINE, REQ_SCR_DPAGE, REQ_LAST_ITEM];

function itemAt(menu: Menu, screenY: number, screenX: number): number | undefined {
  const cell = wmouse_trafo(innerWindow(menu), screenY, screenX, false);
  if (!cell) return undefined;
  const layout = new Layout(menu);
  return layout.shown().find((index) => {
    const [y, x] = layout.cellOf(index);
    return cell[0] === y && isWithin(cell[1] - x, 0, layout.itemWidth - 1);
  });
}

/** Takes the waiting mouse event and acts on it. */
export function handleMouse(menu: Menu): number {
  const event = getmouse();
  if (!event) return E_REQUEST_DENIED;
  const { y, x, bstate } = event;
  const repeats = [BUTTON1_CLICKED, BUTTON1_DOUBLE_CLICKED, BUTTON1_TRIPLE_CLICKED].findIndex((bit) => bstate & bit);
  if (repeats < 0 || !wenclose(outerWindow(menu), y, x)) {
    if (menu.options & O_MOUSE_MENU) ungetmouse(event);
    return E_REQUEST_DENIED;
  }

  // Windows are placed relative to stdscr, which ripped-off lines may have pushed down.
  const onStdscr = mouse_trafo(y, x, false);
  if (!onStdscr) return E_REQUEST_DENIED;
  const line = onStdscr[0] - getbegy(innerWindow(menu));
  if (line < 0) return perform(menu, ABOVE[repeats]);
  if (line >= getmaxy(innerWindow(menu))) return perform(menu, BELOW[repeats]);

  const index = itemAt(menu, y, x);
  if (index === undefined) return E_REQUEST_DENIED;
  stepTo(menu, index);
  if (!(bstate & BUTTON1_DOUBLE_CLICKED)) return E_OK;
  perform(menu, REQ_TOGGLE_ITEM);
  return E_UNKNOWN_COMMAND;
}
