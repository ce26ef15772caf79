// C's `%f`, `%e`, `%g` and `%a`. JavaScript's own conversions round a tie up and stop at 100 digits, where C rounds to
// even and is exact at any length, so the digits come from integer arithmetic on the number's bits.

/** `size` as `[mantissa, power]`, where it equals `mantissa * 2 ** power`. */
function decompose(size: number): [bigint, number] {
  const [bits] = new BigUint64Array(Float64Array.of(size).buffer);
  const biased = Number(bits >> 52n);
  return [BigInt.asUintN(52, bits) | (biased ? 1n << 52n : 0n), (biased || 1) - 1075];
}

/** The whole number nearest to `mantissa * 2 ** twos * 10 ** tens`; of two as near, the even one. */
function nearest(mantissa: bigint, twos: number, tens: number): bigint {
  const scale = (sign: number): bigint => (10n ** BigInt(Math.max(sign * tens, 0))) << BigInt(Math.max(sign * twos, 0));
  const [top, bottom] = [mantissa * scale(1), scale(-1)];
  const quotient = top / bottom;
  return quotient + (2n * (top % bottom) + (quotient & 1n) > bottom ? 1n : 0n);
}

/** `digits` with a point before the last `places` of them. */
function withPoint(digits: string, places: number): string {
  const padded = digits.padStart(places + 1, '0');
  return `${padded.slice(0, padded.length - places)}.${padded.slice(padded.length - places)}`;
}

const signed = (power: number, width: number): string =>
  (power < 0 ? '-' : '+') + `${Math.abs(power)}`.padStart(width, '0');

/**
 * Prints a finite `size` that is not negative, for the lower-case conversion `kind`, without `%a`'s leading `0x`.
 * `keepPoint` is the `#` flag.
 */
export function printFloat(size: number, kind: string, precision: number | undefined, keepPoint: boolean): string {
  const [mantissa, twos] = decompose(size);
  const decimal = (tens: number): string => `${nearest(mantissa, twos, tens)}`;
  const finish = (text: string, trim: boolean): string => {
    const trimmed = trim ? text.slice(0, [...text].findLastIndex((digit) => digit !== '0') + 1) : text;
    return keepPoint ? trimmed : trimmed.replace(/\.$/, '');
  };

  if (kind === 'a') {
    const places = precision ?? 13;
    const digits = nearest(mantissa, 4 * places - 52, 0).toString(16);
    return `${finish(withPoint(digits, places), precision === undefined)}p${signed(size && twos + 52, 1)}`;
  }
  const asked = precision ?? 6;
  if (kind === 'f') return finish(withPoint(decimal(asked), asked), false);

  const general = kind === 'g';
  const places = general ? Math.max(asked - 1, 0) : asked;
  let tens = +size.toExponential(100).split('e')[1];
  if (decimal(places - tens).length > places + 1) tens++;
  const digits = decimal(places - tens);
  const trim = general && !keepPoint;
  if (general && tens >= -4 && tens <= places) return finish(withPoint(digits, places - tens), trim);
  return `${finish(withPoint(digits, places), trim)}e${signed(tens, 2)}`;
}
