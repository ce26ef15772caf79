/** A seeded source of choices, so that a failing case can be run again. */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  const int = (low, high) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return low + ((state >>> 4) % (high - low + 1));
  };
  return { int, pick: (items) => items[int(0, items.length - 1)], oneIn: (n) => int(1, n) === 1 };
}
