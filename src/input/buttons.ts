// The bits of a mouse mask and of an event's `bstate`. They have ncurses' values.

/** A release of the left button. */
export const BUTTON1_RELEASED = 0x1;
/** A press of the left button. */
export const BUTTON1_PRESSED = 0x2;
/** A click of the left button. */
export const BUTTON1_CLICKED = 0x4;
/** A double click of the left button. */
export const BUTTON1_DOUBLE_CLICKED = 0x8;
/** A triple click of the left button. */
export const BUTTON1_TRIPLE_CLICKED = 0x10;

/** A release of the middle button. */
export const BUTTON2_RELEASED = 0x20;
/** A press of the middle button. */
export const BUTTON2_PRESSED = 0x40;
/** A click of the middle button. */
export const BUTTON2_CLICKED = 0x80;
/** A double click of the middle button. */
export const BUTTON2_DOUBLE_CLICKED = 0x100;
/** A triple click of the middle button. */
export const BUTTON2_TRIPLE_CLICKED = 0x200;

/** A release of the right button. */
export const BUTTON3_RELEASED = 0x400;
/** A press of the right button. */
export const BUTTON3_PRESSED = 0x800;
/** A click of the right button. */
export const BUTTON3_CLICKED = 0x1000;
/** A double click of the right button. */
export const BUTTON3_DOUBLE_CLICKED = 0x2000;
/** A triple click of the right button. */
export const BUTTON3_TRIPLE_CLICKED = 0x4000;

/** A release of button 4. */
export const BUTTON4_RELEASED = 0x8000;
/** A step of the wheel up. */
export const BUTTON4_PRESSED = 0x10000;
/** A click of button 4. */
export const BUTTON4_CLICKED = 0x20000;
/** A double click of button 4. */
export const BUTTON4_DOUBLE_CLICKED = 0x40000;
/** A triple click of button 4. */
export const BUTTON4_TRIPLE_CLICKED = 0x80000;

/** A release of button 5. */
export const BUTTON5_RELEASED = 0x100000;
/** A step of the wheel down. */
export const BUTTON5_PRESSED = 0x200000;
/** A click of button 5. */
export const BUTTON5_CLICKED = 0x400000;
/** A double click of button 5. */
export const BUTTON5_DOUBLE_CLICKED = 0x800000;
/** A triple click of button 5. */
export const BUTTON5_TRIPLE_CLICKED = 0x1000000;

/** Ctrl was held. */
export const BUTTON_CTRL = 0x2000000;
/** Shift was held. */
export const BUTTON_SHIFT = 0x4000000;
/** Alt was held. */
export const BUTTON_ALT = 0x8000000;
/** The pointer moved to another cell. */
export const REPORT_MOUSE_POSITION = 0x10000000;
/** Everything but {@link REPORT_MOUSE_POSITION}. */
export const ALL_MOUSE_EVENTS = 0xfffffff;

/** The bit of `bstate` for one of button 1's events, moved to another button. */
const bitFor = (bstate: number, event: number, button: number): number => bstate & (event << ((button - 1) * 5));

/** Not 0 if `bstate` has a release of `button`, from 1 to 5. */
export function BUTTON_RELEASE(bstate: number, button: number): number {
  return bitFor(bstate, BUTTON1_RELEASED, button);
}

/** Not 0 if `bstate` has a press of `button`, from 1 to 5. */
export function BUTTON_PRESS(bstate: number, button: number): number {
  return bitFor(bstate, BUTTON1_PRESSED, button);
}

/** Not 0 if `bstate` has a click of `button`, from 1 to 5. */
export function BUTTON_CLICK(bstate: number, button: number): number {
  return bitFor(bstate, BUTTON1_CLICKED, button);
}

/** Not 0 if `bstate` has a double click of `button`, from 1 to 5. */
export function BUTTON_DOUBLE_CLICK(bstate: number, button: number): number {
  return bitFor(bstate, BUTTON1_DOUBLE_CLICKED, button);
}

/** Not 0 if `bstate` has a triple click of `button`, from 1 to 5. */
export function BUTTON_TRIPLE_CLICK(bstate: number, button: number): number {
  return bitFor(bstate, BUTTON1_TRIPLE_CLICKED, button);
}
