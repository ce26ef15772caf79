// The requests that form_driver takes.

/** Moves to the next page, or from the last to the first. */
export const REQ_NEXT_PAGE = 512;
/** Moves to the previous page, or from the first to the last. */
export const REQ_PREV_PAGE = 513;
/** Moves to the first page. */
export const REQ_FIRST_PAGE = 514;
/** Moves to the last page. */
export const REQ_LAST_PAGE = 515;
/** Moves to the page's next field, in the order given to the form. */
export const REQ_NEXT_FIELD = 516;
/** Moves to the page's previous field, in the order given to the form. */
export const REQ_PREV_FIELD = 517;
/** Moves to the page's first field. */
export const REQ_FIRST_FIELD = 518;
/** Moves to the page's last field. */
export const REQ_LAST_FIELD = 519;
/** Moves to the next field in reading order. */
export const REQ_SNEXT_FIELD = 520;
/** Moves to the previous field in reading order. */
export const REQ_SPREV_FIELD = 521;
/** Moves to the page's top left field. */
export const REQ_SFIRST_FIELD = 522;
/** Moves to the page's bottom right field. */
export const REQ_SLAST_FIELD = 523;
/** Moves to the field on the left, going round within the row. */
export const REQ_LEFT_FIELD = 524;
/** Moves to the field on the right, going round within the row. */
export const REQ_RIGHT_FIELD = 525;
/** Moves to a field in the row above, or from the top row to the bottom one. */
export const REQ_UP_FIELD = 526;
/** Moves to a field in the row below, or from the bottom row to the top one. */
export const REQ_DOWN_FIELD = 527;
/** Moves one character on, to the next line if need be. */
export const REQ_NEXT_CHAR = 528;
/** Moves one character back, to the previous line if need be. */
export const REQ_PREV_CHAR = 529;
/** Moves to the start of the next line. */
export const REQ_NEXT_LINE = 530;
/** Moves to the start of the previous line. */
export const REQ_PREV_LINE = 531;
/** Moves to the start of the next word. */
export const REQ_NEXT_WORD = 532;
/** Moves to the start of the previous word. */
export const REQ_PREV_WORD = 533;
/** Moves to the field's first character that is not blank. */
export const REQ_BEG_FIELD = 534;
/** Moves past the field's last character that is not blank. */
export const REQ_END_FIELD = 535;
/** Moves to the line's first character that is not blank. */
export const REQ_BEG_LINE = 536;
/** Moves past the line's last character that is not blank. */
export const REQ_END_LINE = 537;
/** Moves one character left within the line. */
export const REQ_LEFT_CHAR = 538;
/** Moves one character right within the line. */
export const REQ_RIGHT_CHAR = 539;
/** Moves one line up. */
export const REQ_UP_CHAR = 540;
/** Moves one line down. */
export const REQ_DOWN_CHAR = 541;
/** Breaks the line at the cursor; in overlay mode, clears the rest of it and moves to the next. */
export const REQ_NEW_LINE = 542;
/** Inserts a blank at the cursor. */
export const REQ_INS_CHAR = 543;
/** Inserts a blank line at the cursor. */
export const REQ_INS_LINE = 544;
/** Deletes the character at the cursor. */
export const REQ_DEL_CHAR = 545;
/** Deletes the character before the cursor, or at the start of a line joins it to the one above. */
export const REQ_DEL_PREV = 546;
/** Deletes the cursor's line. */
export const REQ_DEL_LINE = 547;
/** Deletes the word at the cursor and, as in ncurses, the rest of its line. */
export const REQ_DEL_WORD = 548;
/** Clears from the cursor to the end of the line. */
export const REQ_CLR_EOL = 549;
/** Clears from the cursor to the end of the field. */
export const REQ_CLR_EOF = 550;
/** Clears the whole field. */
export const REQ_CLR_FIELD = 551;
/** Makes typed characters replace the text. */
export const REQ_OVL_MODE = 552;
/** Makes typed characters push the text along, as they do at first. */
export const REQ_INS_MODE = 553;
/** Scrolls a multi-line field forward by a line. */
export const REQ_SCR_FLINE = 554;
/** Scrolls a multi-line field back by a line. */
export const REQ_SCR_BLINE = 555;
/** Scrolls a multi-line field forward by its height. */
export const REQ_SCR_FPAGE = 556;
/** Scrolls a multi-line field back by its height. */
export const REQ_SCR_BPAGE = 557;
/** Scrolls a multi-line field forward by half its height. */
export const REQ_SCR_FHPAGE = 558;
/** Scrolls a multi-line field back by half its height. */
export const REQ_SCR_BHPAGE = 559;
/** Scrolls a one-line field forward by a column. */
export const REQ_SCR_FCHAR = 560;
/** Scrolls a one-line field back by a column. */
export const REQ_SCR_BCHAR = 561;
/** Scrolls a one-line field forward by its width. */
export const REQ_SCR_HFLINE = 562;
/** Scrolls a one-line field back by its width. */
export const REQ_SCR_HBLINE = 563;
/** Scrolls a one-line field forward by half its width. */
export const REQ_SCR_HFHALF = 564;
/** Scrolls a one-line field back by half its width. */
export const REQ_SCR_HBHALF = 565;
/** Copies what was typed to the field's buffer, and checks it against the field's type. */
export const REQ_VALIDATION = 566;
/** Shows the next value of the field's type. */
export const REQ_NEXT_CHOICE = 567;
/** Shows the previous value of the field's type. */
export const REQ_PREV_CHOICE = 568;

/** The lowest request. */
export const MIN_FORM_COMMAND = 512;
/** The highest request. */
export const MAX_FORM_COMMAND = 568;
