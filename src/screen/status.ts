/** A call succeeded. */
export const OK = 0;
/** A call failed. */
export const ERR = -1;
/** C's name for `true`. */
export const TRUE = true;
/** C's name for `false`. */
export const FALSE = false;

/** What most calls return: `OK` or `ERR`. */
export type Status = typeof OK | typeof ERR;

/** Whether a value is one that C's `int` could hold. */
export const isInteger = (value: unknown): value is number => typeof value === 'number' && (value | 0) === value;

/** Whether a value is an integer from `low` to `high`. */
export const isBetween = (value: number, low: number, high: number): boolean =>
  isInteger(value) && value >= low && value <= high;

/** Whether a value is 32 bits, taken signed or unsigned, as a `chtype` or `attr_t` is. */
export const isBits = (value: unknown): value is number =>
  typeof value === 'number' && ((value | 0) === value || value >>> 0 === value);
