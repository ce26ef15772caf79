// What the sections share. A section's `measure` yields rows: `{ what, figure, target?, unit?, detail? }`, where the
// figure meets its target by being no greater.

const ROUNDS = 10;

const geometricMean = (values) => Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/**
 * Runs two functions that each give a time, turn about, and compares their fastest rounds: those are warmed up, and
 * the least disturbed by other processes. Gives `{ figure, times }`.
 */
export function sideBySide(first, second) {
  const rounds = Array.from({ length: ROUNDS }, () => [first(), second()]);
  const times = [0, 1].map((side) => Math.min(...rounds.map((round) => round[side])));
  return { figure: times[0] / times[1], times };
}

/** A row for the result of `sideBySide`, whose times are in milliseconds for `count` frames. */
export function timeRow(what, { figure, times }, count, target) {
  const detail = `${times.map((time) => ((time * 1000) / count).toFixed(1)).join(' / ')} µs a frame`;
  return { what, figure, target, detail };
}

/** Passes on `rows`, then adds one for their geometric mean. */
export function* withMean(what, target, rows) {
  const figures = [];
  for (const row of rows) {
    figures.push(row.figure);
    yield row;
  }
  yield { what, figure: geometricMean(figures), target };
}

export const frameCount = ({ calls }) => calls.filter(([name]) => name === 'frame').length;
