// Turns a click into a change of field or page.
import {
  BUTTON1_CLICKED,
  BUTTON1_DOUBLE_CLICKED,
  BUTTON1_TRIPLE_CLICKED,
  getbegx,
  getbegy,
  getmaxy,
  getmouse,
  stdscr,
  wmouse_trafo,
} from '../curses/index.ts';
import { E_OK, E_REQUEST_DENIED, E_UNKNOWN_COMMAND } from '../curses/library-codes.ts';
import { rewind } from './display.ts';
import { moveTo } from './focus.ts';
import { canvasOf, type FIELD, type FORM, isSelectable } from './model.ts';
import { navigate } from './navigation.ts';
import * as request from './requests.ts';

/** The requests for one, two and three clicks. */
const above = [request.REQ_PREV_FIELD, request.REQ_PREV_PAGE, request.REQ_FIRST_FIELD];
const below = [request.REQ_NEXT_FIELD, request.REQ_NEXT_PAGE, request.REQ_LAST_FIELD];

const covers = (field: FIELD, y: number, x: number): boolean =>
  y >= field.y && y < field.y + field.rows && x >= field.x && x < field.x + field.cols;

/** Acts on the mouse event that `getch` has just announced. */
export function click(form: FORM): number {
  const event = getmouse();
  if (!event) return E_REQUEST_DENIED;
  const kind = [BUTTON1_CLICKED, BUTTON1_DOUBLE_CLICKED, BUTTON1_TRIPLE_CLICKED].findIndex((bit) => event.bstate & bit);
  const [frame, canvas] = [form.window ?? stdscr, canvasOf(form)];
  const place = wmouse_trafo(frame, event.y, event.x, false);
  if (kind < 0 || !place) return E_REQUEST_DENIED;
  const y = place[0] + getbegy(frame) - getbegy(canvas);
  const x = place[1] + getbegx(frame) - getbegx(canvas);
  if (y < 0) return navigate(form, above[kind]);
  if (y >= getmaxy(canvas)) return navigate(form, below[kind]);
  const field = form.pages[form.page].find((each) => isSelectable(each) && covers(each, y, x));
  if (!field) return E_REQUEST_DENIED;
  let result = E_OK;
  if (field === form.current) rewind(form);
  else result = moveTo(form, () => field);
  return result === E_OK && kind === 1 ? E_UNKNOWN_COMMAND : result;
}
