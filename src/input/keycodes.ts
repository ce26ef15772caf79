// The codes that `getch` gives for function keys under `keypad`. They have ncurses' values.

/** The status with which `get_wch` marks a function key. */
export const KEY_CODE_YES = 256;
/** The lowest function key code. */
export const KEY_MIN = 257;
/** Break. */
export const KEY_BREAK = 257;
/** Down arrow. */
export const KEY_DOWN = 258;
/** Up arrow. */
export const KEY_UP = 259;
/** Left arrow. */
export const KEY_LEFT = 260;
/** Right arrow. */
export const KEY_RIGHT = 261;
/** Home. */
export const KEY_HOME = 262;
/** Backspace. */
export const KEY_BACKSPACE = 263;
/** Function key 0; see {@link KEY_F}. */
export const KEY_F0 = 264;
/** Delete line. */
export const KEY_DL = 328;
/** Insert line. */
export const KEY_IL = 329;
/** Delete. */
export const KEY_DC = 330;
/** Insert. */
export const KEY_IC = 331;
/** Leave insert mode. */
export const KEY_EIC = 332;
/** Clear. */
export const KEY_CLEAR = 333;
/** Clear to the end of the screen. */
export const KEY_EOS = 334;
/** Clear to the end of the line. */
export const KEY_EOL = 335;
/** Scroll forward: Shift and the down arrow on xterm. */
export const KEY_SF = 336;
/** Scroll back: Shift and the up arrow on xterm. */
export const KEY_SR = 337;
/** Page Down. */
export const KEY_NPAGE = 338;
/** Page Up. */
export const KEY_PPAGE = 339;
/** Set a tab stop. */
export const KEY_STAB = 340;
/** Clear a tab stop. */
export const KEY_CTAB = 341;
/** Clear all tab stops. */
export const KEY_CATAB = 342;
/** The numeric keypad's Enter. Return is a newline. */
export const KEY_ENTER = 343;
/** Soft reset. */
export const KEY_SRESET = 344;
/** Hard reset. */
export const KEY_RESET = 345;
/** Print. */
export const KEY_PRINT = 346;
/** Home down. */
export const KEY_LL = 347;
/** Upper left of the keypad. */
export const KEY_A1 = 348;
/** Upper right of the keypad. */
export const KEY_A3 = 349;
/** Centre of the keypad. */
export const KEY_B2 = 350;
/** Lower left of the keypad. */
export const KEY_C1 = 351;
/** Lower right of the keypad. */
export const KEY_C3 = 352;
/** Shift and Tab. */
export const KEY_BTAB = 353;
/** Begin. */
export const KEY_BEG = 354;
/** Cancel. */
export const KEY_CANCEL = 355;
/** Close. */
export const KEY_CLOSE = 356;
/** Command. */
export const KEY_COMMAND = 357;
/** Copy. */
export const KEY_COPY = 358;
/** Create. */
export const KEY_CREATE = 359;
/** End. */
export const KEY_END = 360;
/** Exit. */
export const KEY_EXIT = 361;
/** Find. */
export const KEY_FIND = 362;
/** Help. */
export const KEY_HELP = 363;
/** Mark. */
export const KEY_MARK = 364;
/** Message. */
export const KEY_MESSAGE = 365;
/** Move. */
export const KEY_MOVE = 366;
/** Next. */
export const KEY_NEXT = 367;
/** Open. */
export const KEY_OPEN = 368;
/** Options. */
export const KEY_OPTIONS = 369;
/** Previous. */
export const KEY_PREVIOUS = 370;
/** Redo. */
export const KEY_REDO = 371;
/** Reference. */
export const KEY_REFERENCE = 372;
/** Refresh. */
export const KEY_REFRESH = 373;
/** Replace. */
export const KEY_REPLACE = 374;
/** Restart. */
export const KEY_RESTART = 375;
/** Resume. */
export const KEY_RESUME = 376;
/** Save. */
export const KEY_SAVE = 377;
/** Shift and Begin. */
export const KEY_SBEG = 378;
/** Shift and Cancel. */
export const KEY_SCANCEL = 379;
/** Shift and Command. */
export const KEY_SCOMMAND = 380;
/** Shift and Copy. */
export const KEY_SCOPY = 381;
/** Shift and Create. */
export const KEY_SCREATE = 382;
/** Shift and Delete. */
export const KEY_SDC = 383;
/** Shift and Delete line. */
export const KEY_SDL = 384;
/** Select. */
export const KEY_SELECT = 385;
/** Shift and End. */
export const KEY_SEND = 386;
/** Shift and Clear to the end of the line. */
export const KEY_SEOL = 387;
/** Shift and Exit. */
export const KEY_SEXIT = 388;
/** Shift and Find. */
export const KEY_SFIND = 389;
/** Shift and Help. */
export const KEY_SHELP = 390;
/** Shift and Home. */
export const KEY_SHOME = 391;
/** Shift and Insert. */
export const KEY_SIC = 392;
/** Shift and the left arrow. */
export const KEY_SLEFT = 393;
/** Shift and Message. */
export const KEY_SMESSAGE = 394;
/** Shift and Move. */
export const KEY_SMOVE = 395;
/** Shift and Page Down. */
export const KEY_SNEXT = 396;
/** Shift and Options. */
export const KEY_SOPTIONS = 397;
/** Shift and Page Up. */
export const KEY_SPREVIOUS = 398;
/** Shift and Print. */
export const KEY_SPRINT = 399;
/** Shift and Redo. */
export const KEY_SREDO = 400;
/** Shift and Replace. */
export const KEY_SREPLACE = 401;
/** Shift and the right arrow. */
export const KEY_SRIGHT = 402;
/** Shift and Resume. */
export const KEY_SRSUME = 403;
/** Shift and Save. */
export const KEY_SSAVE = 404;
/** Shift and Suspend. */
export const KEY_SSUSPEND = 405;
/** Shift and Undo. */
export const KEY_SUNDO = 406;
/** Suspend. */
export const KEY_SUSPEND = 407;
/** Undo. */
export const KEY_UNDO = 408;
/** A mouse event, which `getmouse` describes. */
export const KEY_MOUSE = 409;
/** The terminal has a new size, which `LINES`, `COLS` and `stdscr` already have. */
export const KEY_RESIZE = 410;
/** The highest standard key code. Keys that only the profile names lie above it. */
export const KEY_MAX = 511;

/** The code of function key `n`, from 0 to 63. */
export function KEY_F(n: number): number {
  return KEY_F0 + n;
}
