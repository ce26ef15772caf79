// A program knows only the notches of a wheel. Each click of a real wheel is one, however far the system would scroll for
// it, and a trackpad gives one for each row that it travels. Browsers do not say which of the two they report.

const PIXELS = 0;
const LINES = 1;

/** A click is three lines, or from 50 pixels to about 120, or on a Mac at a slow pace exactly this many. */
const CLICK_LINES = 3;
const LEAST_CLICK_PIXELS = 50;
const CLICK_PIXELS = 120;
const MAC_CLICK_PIXELS = 4.000244140625;
/** A trackpad starts with small steps. Large ones are its too, until it has paused for this many milliseconds. */
const PAUSE = 150;

type Turn = Pick<WheelEvent, 'deltaMode' | 'deltaY' | 'timeStamp'>;

/** Returns a function that gives the notches of each event in turn: positive for down, negative for up. */
export function notchCounter(): (turn: Turn, rowHeight: number) => number {
  let spareRows = 0;
  let lastGlide = -Infinity;

  /** How many clicks an event is, or 0 for a trackpad's travel. */
  function clicks({ deltaMode, deltaY, timeStamp }: Turn): number {
    const distance = Math.abs(deltaY);
    if (deltaMode === LINES) return distance < 1 ? 0 : Math.max(Math.round(distance / CLICK_LINES), 1);
    if (deltaMode !== PIXELS) return Math.ceil(distance);
    const isClick = distance >= LEAST_CLICK_PIXELS || distance % MAC_CLICK_PIXELS === 0;
    return isClick && timeStamp - lastGlide > PAUSE ? Math.max(Math.round(distance / CLICK_PIXELS), 1) : 0;
  }

  return (turn, rowHeight) => {
    const count = clicks(turn);
    const direction = Math.sign(turn.deltaY);
    if (count || direction === -Math.sign(spareRows)) spareRows = 0;
    if (count) return count * direction;
    lastGlide = turn.timeStamp;
    spareRows += turn.deltaMode === LINES ? turn.deltaY : turn.deltaY / rowHeight;
    const notches = Math.trunc(spareRows);
    spareRows -= notches;
    return notches;
  };
}
