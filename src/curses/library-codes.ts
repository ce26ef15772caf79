// What the menu and form libraries share: their result codes, and where a program's own commands begin.

/** The call succeeded. */
export const E_OK = 0;
/** A system error occurred. */
export const E_SYSTEM_ERROR = -1;
/** An argument is null, of the wrong kind or out of range. */
export const E_BAD_ARGUMENT = -2;
/** The menu or form is posted, and the call needs it not to be. */
export const E_POSTED = -3;
/** The item or field already belongs to a menu or form. */
export const E_CONNECTED = -4;
/** The call was made from an initialisation or termination hook. */
export const E_BAD_STATE = -5;
/** The menu or form is too large for its window. */
export const E_NO_ROOM = -6;
/** The menu or form is not posted. */
export const E_NOT_POSTED = -7;
/** The driver does not know the request, which may be one of the program's own. */
export const E_UNKNOWN_COMMAND = -8;
/** Nothing matches the pattern or name. */
export const E_NO_MATCH = -9;
/** The item cannot be selected. */
export const E_NOT_SELECTABLE = -10;
/** The menu has no items or the form no fields, or the item or field belongs to none. */
export const E_NOT_CONNECTED = -11;
/** The driver cannot carry out the request in the present state. */
export const E_REQUEST_DENIED = -12;
/** The field's contents are not valid for its type. */
export const E_INVALID_FIELD = -13;
/** The field is the current one. */
export const E_CURRENT = -14;

/** No menu or form request is above this: number a program's own commands from `MAX_COMMAND + 1`. */
export const MAX_COMMAND = 639;
