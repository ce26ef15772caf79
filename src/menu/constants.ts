// The options and requests of menus, with ncurses' values.

/** Menu option: only the current item counts as chosen. Turn it off for multiple choice. */
export const O_ONEVALUE = 0x01;
/** Menu option: descriptions are shown beside the names. */
export const O_SHOWDESC = 0x02;
/** Menu option: items fill each row in turn, rather than each column. */
export const O_ROWMAJOR = 0x04;
/** Menu option: patterns match names in either case. */
export const O_IGNORECASE = 0x08;
/** Menu option: the cursor stands on the last character that the pattern matches. */
export const O_SHOWMATCH = 0x10;
/** Menu option: moving stops at the edges, rather than going round to the other side. */
export const O_NONCYCLIC = 0x20;
/** Menu option: a mouse event that is not a click in the menu's window is put back for the next `getch`. */
export const O_MOUSE_MENU = 0x40;
/** Item option: the item can be chosen. Without it, the item is drawn in the menu's grey attribute. */
export const O_SELECTABLE = 0x01;

/** Moves to the item on the left. */
export const REQ_LEFT_ITEM = 512;
/** Moves to the item on the right. */
export const REQ_RIGHT_ITEM = 513;
/** Moves to the item above. */
export const REQ_UP_ITEM = 514;
/** Moves to the item below. */
export const REQ_DOWN_ITEM = 515;
/** Scrolls one row towards the start. */
export const REQ_SCR_ULINE = 516;
/** Scrolls one row towards the end. */
export const REQ_SCR_DLINE = 517;
/** Scrolls one page towards the end. */
export const REQ_SCR_DPAGE = 518;
/** Scrolls one page towards the start. */
export const REQ_SCR_UPAGE = 519;
/** Moves to the first item. */
export const REQ_FIRST_ITEM = 520;
/** Moves to the last item. */
export const REQ_LAST_ITEM = 521;
/** Moves to the next item in the list. */
export const REQ_NEXT_ITEM = 522;
/** Moves to the previous item in the list. */
export const REQ_PREV_ITEM = 523;
/** Chooses the current item of a multiple-choice menu, or takes the choice back. */
export const REQ_TOGGLE_ITEM = 524;
/** Empties the pattern. */
export const REQ_CLEAR_PATTERN = 525;
/** Takes the last character off the pattern. */
export const REQ_BACK_PATTERN = 526;
/** Moves to the next item that matches the pattern. */
export const REQ_NEXT_MATCH = 527;
/** Moves to the previous item that matches the pattern. */
export const REQ_PREV_MATCH = 528;
/** The lowest menu request. */
export const MIN_MENU_COMMAND = 512;
/** The highest menu request. */
export const MAX_MENU_COMMAND = 528;
