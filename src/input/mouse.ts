// Reads xterm's mouse reports, and gathers presses and releases into clicks.
//
// A report is `CSI < flags ; column ; row M` (`m` for a release), or on older terminals `CSI M` and those three numbers
// as one byte each. A press whose clicks are wanted looks ahead for a run of press-and-release pairs in the same cell,
// and stands for the longest run that the mask asks for. What is left of the run is read again as the next event.
import {
  BUTTON_ALT,
  BUTTON_CTRL,
  BUTTON_SHIFT,
  BUTTON1_CLICKED,
  BUTTON1_PRESSED,
  BUTTON1_RELEASED,
  REPORT_MOUSE_POSITION,
} from './buttons.ts';

/** How the two kinds of report start. */
export const REPORT_PREFIXES = ['\x1b[<', '\x1b[M'];

const SHIFT = 4;
const ALT = 8;
const CTRL = 16;
const MOTION = 32;
const WHEEL = 64;
const NO_BUTTON = 3;
const LONGEST_REPORT = 32;

interface Report {
  y: number;
  x: number;
  /** The button in the low two bits, and the flags above. */
  flags: number;
  released: boolean;
  length: number;
}

/** What the start of some input is, as far as the mouse goes. */
export interface Gesture {
  y: number;
  x: number;
  /** One event's bit with any modifiers, or 0 if the mask leaves the event out. */
  bstate: number;
  /** How many bytes it takes. */
  length: number;
  /** Whether the input ran out on the way to a longer gesture. */
  partial: boolean;
  /** The button involved, counting from 0. */
  button: number;
}

/** The report at `start`, `null` if the input ends before it does, or `undefined` if there is none. */
function readReport(input: string, start: number): Report | null | undefined {
  const text = input.slice(start, start + LONGEST_REPORT);
  if (!'\x1b['.startsWith(text.slice(0, 2))) return undefined;
  const body = text.slice(2);
  const decimal = /^<(\d{1,6});(-?\d{1,6});(-?\d{1,6})([Mm])/.exec(body);
  if (decimal) {
    const [flags, column, row] = decimal.slice(1, 4).map(Number);
    return { y: row - 1, x: column - 1, flags, released: decimal[4] === 'm', length: decimal[0].length + 2 };
  }
  if (body[0] === 'M' && body.length >= 4) {
    const [flags, column, row] = [1, 2, 3].map((index) => (body.charCodeAt(index) - 32) & 0xff);
    return { y: row - 1, x: column - 1, flags, released: (flags & ~(SHIFT | ALT | CTRL)) === NO_BUTTON, length: 6 };
  }
  return /^(M|<[\d;-]{0,24}$|$)/.test(body) ? null : undefined;
}

/** The button of a report, counting from 0. An old-style release names none, and is of the one that was `held`. */
function buttonOf({ flags, released }: Report, held: number): number {
  if (flags >= WHEEL) return (flags & ~(SHIFT | ALT | CTRL)) - WHEEL + 3;
  return released && (flags & 3) === NO_BUTTON ? held : flags & 3;
}

/**
 * The event at the start of `input`, `null` if its first report is unfinished, or `undefined` if it is no report.
 * Clicks are gathered only as far as `mask` has them. `held` is the button of the event before.
 */
export function readGesture(input: string, mask: number, held: number): Gesture | null | undefined {
  const first = readReport(input, 0);
  if (!first) return first;
  const { y, x, flags, length } = first;
  const button = buttonOf(first, held);
  const modifiers =
    (flags & SHIFT ? BUTTON_SHIFT : 0) | (flags & ALT ? BUTTON_ALT : 0) | (flags & CTRL ? BUTTON_CTRL : 0);
  const wanted = (event: number): number => (button < 5 ? (event << (button * 5)) & mask : 0);
  const single =
    flags & MOTION ? REPORT_MOUSE_POSITION & mask : wanted(first.released ? BUTTON1_RELEASED : BUTTON1_PRESSED);
  const gesture = { y, x, bstate: single && single | modifiers, length, partial: false, button };
  if (first.released || flags >= MOTION) return gesture;

  const clicks = [0, 1, 2].map((extra) => wanted(BUTTON1_CLICKED << extra));
  const longestRun = 2 * (clicks.findLastIndex(Boolean) + 1);
  for (let count = 2, end = length; count <= longestRun; count++) {
    const next = readReport(input, end);
    gesture.partial = next === null;
    if (!next || next.y !== y || next.x !== x || next.flags >= MOTION) break;
    if (buttonOf(next, button) !== button || next.released !== (count % 2 === 0)) break;
    end += next.length;
    const click = next.released && clicks[count / 2 - 1];
    if (click) Object.assign(gesture, { bstate: click | modifiers, length: end });
  }
  return gesture;
}
