import { E_NO_MATCH } from '../curses/library-codes.ts';
import { MIN_FORM_COMMAND } from './requests.ts';

const names = /* @__PURE__ */ `NEXT_PAGE PREV_PAGE FIRST_PAGE LAST_PAGE NEXT_FIELD PREV_FIELD FIRST_FIELD LAST_FIELD
  SNEXT_FIELD SPREV_FIELD SFIRST_FIELD SLAST_FIELD LEFT_FIELD RIGHT_FIELD UP_FIELD
  DOWN_FIELD NEXT_CHAR PREV_CHAR NEXT_LINE PREV_LINE NEXT_WORD PREV_WORD BEG_FIELD
  END_FIELD BEG_LINE END_LINE LEFT_CHAR RIGHT_CHAR UP_CHAR DOWN_CHAR NEW_LINE INS_CHAR
  INS_LINE DEL_CHAR DEL_PREV DEL_LINE DEL_WORD CLR_EOL CLR_EOF CLR_FIELD OVL_MODE INS_MODE
  SCR_FLINE SCR_BLINE SCR_FPAGE SCR_BPAGE SCR_FHPAGE SCR_BHPAGE SCR_FCHAR SCR_BCHAR
  SCR_HFLINE SCR_HBLINE SCR_HFHALF SCR_HBHALF VALIDATION NEXT_CHOICE PREV_CHOICE`.split(/\s+/);

/** A request's name without its `REQ_`, such as `'NEXT_PAGE'`, or `null` if there is no such request. */
export function form_request_name(request: number): string | null {
  return names[request - MIN_FORM_COMMAND] ?? null;
}

/** The request that {@link form_request_name} calls `name`, in either case, or `E_NO_MATCH`. */
export function form_request_by_name(name: string): number {
  const index = names.indexOf(String(name).toUpperCase());
  return index < 0 ? E_NO_MATCH : MIN_FORM_COMMAND + index;
}
