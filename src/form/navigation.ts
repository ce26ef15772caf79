// The requests that go to another page or field.
import { inReadingOrder, moveTo, turnTo } from './focus.ts';
import { type FIELD, type FORM, isSelectable } from './model.ts';
import * as request from './requests.ts';

/** The first selectable field after `from`, going round. */
function after(fields: FIELD[], from: FIELD): FIELD | undefined {
  const next = fields.indexOf(from) + 1;
  return [...fields.slice(next), ...fields.slice(0, next)].find(isSelectable);
}

/** The field in the next row of `fields` that is level with `from` or just beyond it, or else that row's last. */
function inNextRow(fields: FIELD[], from: FIELD, direction: 1 | -1): FIELD | undefined {
  const others = fields.filter((field) => isSelectable(field) && field.y !== from.y);
  const y = (others.find((field) => (field.y - from.y) * direction > 0) ?? others[0])?.y;
  const row = others.filter((field) => field.y === y);
  return row.find((field) => (field.x - from.x) * direction >= 0) ?? row.at(-1);
}

function destination(given: FIELD[], current: FIELD, code: number): FIELD | undefined {
  const sorted = code < request.REQ_SNEXT_FIELD ? [] : inReadingOrder(given);
  const row = sorted.filter((field) => field.y === current.y);
  switch (code) {
    case request.REQ_NEXT_FIELD:
      return after(given, current);
    case request.REQ_PREV_FIELD:
      return after(given.toReversed(), current);
    case request.REQ_FIRST_FIELD:
      return given.find(isSelectable);
    case request.REQ_LAST_FIELD:
      return given.findLast(isSelectable);
    case request.REQ_SNEXT_FIELD:
      return after(sorted, current);
    case request.REQ_SPREV_FIELD:
      return after(sorted.toReversed(), current);
    case request.REQ_SFIRST_FIELD:
      return sorted.find(isSelectable);
    case request.REQ_SLAST_FIELD:
      return sorted.findLast(isSelectable);
    case request.REQ_LEFT_FIELD:
      return after(row.toReversed(), current);
    case request.REQ_RIGHT_FIELD:
      return after(row, current);
    case request.REQ_UP_FIELD:
      return inNextRow(sorted.toReversed(), current, -1);
    default:
      return inNextRow(sorted, current, 1);
  }
}

/** Carries out a request from `REQ_NEXT_PAGE` to `REQ_DOWN_FIELD`. */
export function navigate(form: FORM, code: number): number {
  const current = form.current as FIELD;
  if (code > request.REQ_LAST_PAGE)
    return moveTo(form, () => destination(form.pages[form.page], current, code) ?? current);
  const count = form.pages.length;
  const targets = [form.page + 1, form.page + count - 1, 0, count - 1];
  return turnTo(form, targets[code - request.REQ_NEXT_PAGE] % count);
}
