// The options of fields and forms, and the kinds of justification.

/** The text stays where it was typed. */
export const NO_JUSTIFICATION = 0;
/** The text is shown at the field's left edge. */
export const JUSTIFY_LEFT = 1;
/** The text is shown in the middle of the field. */
export const JUSTIFY_CENTER = 2;
/** The text is shown at the field's right edge. */
export const JUSTIFY_RIGHT = 3;

/** Field option: the field is shown. One that is not cannot be visited either. */
export const O_VISIBLE = 0x1;
/** Field option: the field can be visited. Turn it off for a label. */
export const O_ACTIVE = 0x2;
/** Field option: the text is shown. Turn it off for a password. */
export const O_PUBLIC = 0x4;
/** Field option: the user can change the text. */
export const O_EDIT = 0x8;
/** Field option: a word that reaches the end of a line moves whole to the next. */
export const O_WRAP = 0x10;
/** Field option: typing at the start of a field that has not been edited yet clears it first. */
export const O_BLANK = 0x20;
/** Field option: filling the field's last cell moves to the next field. */
export const O_AUTOSKIP = 0x40;
/** Field option: a blank field is valid whatever its type. */
export const O_NULLOK = 0x80;
/** Field option: the field is checked only if the user has changed it. */
export const O_PASSOK = 0x100;
/** Field option: the field keeps its size. Turn it off for a field that grows with its text. */
export const O_STATIC = 0x200;
/** Field option, off at first: a field that grows is justified too. */
export const O_DYNAMIC_JUSTIFY = 0x400;
/** Field option, off at first: justification keeps the text's leading blanks. */
export const O_NO_LEFT_STRIP = 0x800;
/** Field option, off at first: a character typed at the right edge does not scroll the field until the next one. */
export const O_EDGE_INSERT_STAY = 0x1000;
/** Field option, off at first: {@link set_max_field} may shrink the field. */
export const O_INPUT_LIMIT = 0x2000;

/** Form option: `REQ_NEW_LINE` at the start of a field or on its last line moves to the next field. */
export const O_NL_OVERLOAD = 0x1;
/** Form option: `REQ_DEL_PREV` at the start of a field moves to the previous field. */
export const O_BS_OVERLOAD = 0x2;
