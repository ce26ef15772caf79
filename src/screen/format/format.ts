// C's printf formats, for `printw`. Widths and precisions count code points where C counts bytes.
import { printFloat } from './float.ts';

const CONVERSION =
  /%(?:([1-9]\d*)\$)?([-+ #0']*)(\d+|\*(?:\d+\$)?)?(?:\.(\*(?:\d+\$)?|\d*))?(hh|ll|[hlLqjzt])?([diuoxXcCsSfFeEgGaApn%])/g;

/** The greatest width or precision, so that a wild `*` cannot exhaust memory. */
const LONGEST_FIELD = 100_000;

interface Conversion {
  /** The conversion's letter, in lower case. */
  readonly kind: string;
  readonly flags: string;
  readonly length: string;
  readonly width: number;
  readonly precision: number | undefined;
}

/** Pads `prefix + text` to the conversion's width: with zeros between the two if it asks for that and `mayZero`. */
function pad({ flags, width }: Conversion, text: string, prefix = '', mayZero = false): string {
  const room = width && Math.max(width - prefix.length - [...text].length, 0);
  if (flags.includes('-')) return prefix + text + ' '.repeat(room);
  return mayZero && flags.includes('0') ? prefix + '0'.repeat(room) + text : ' '.repeat(room) + prefix + text;
}

const sign = ({ flags }: Conversion, negative: boolean): string =>
  negative ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';

function float(conversion: Conversion, value: number): string {
  const { kind, flags, precision } = conversion;
  const prefix = sign(conversion, value < 0 || Object.is(value, -0));
  if (!Number.isFinite(value)) return pad(conversion, Number.isNaN(value) ? 'nan' : 'inf', prefix);
  const text = printFloat(Math.abs(value), kind, precision, flags.includes('#'));
  return pad(conversion, text, kind === 'a' ? `${prefix}0x` : prefix, true);
}

/** Only `h` and `hh` cut a number short: one too large for C's `int` prints whole under a plain `%d` or `%x`. */
function integer(conversion: Conversion, given: unknown): string {
  const { kind, flags, length, precision } = conversion;
  if (typeof given !== 'bigint' && !Number.isFinite(Number(given))) return float(conversion, Number(given));
  const isSigned = kind === 'd' || kind === 'i';
  let value = typeof given === 'bigint' ? given : BigInt(Math.trunc(Number(given)));
  if (length[0] === 'h') value = BigInt[isSigned ? 'asIntN' : 'asUintN'](length === 'h' ? 16 : 8, value);
  else if (!isSigned && value < 0) value = BigInt.asUintN(length || value < -(2 ** 31) ? 64 : 32, value);

  const digits = (value < 0 ? -value : value).toString('xp'.includes(kind) ? 16 : kind === 'o' ? 8 : 10);
  const text = (value ? digits : '').padStart(precision ?? 1, '0');
  let prefix = isSigned || kind === 'p' ? sign(conversion, value < 0) : '';
  if (kind === 'p' || (flags.includes('#') && kind === 'x' && value)) prefix += '0x';
  if (flags.includes('#') && kind === 'o' && text[0] !== '0') prefix = '0';
  return pad(conversion, text, prefix, precision === undefined);
}

/** `%c` takes a number's low byte, so it prints a `chtype`'s character; `%lc` takes a code point. */
function character(value: unknown, wide: boolean): string {
  if (typeof value === 'string') return [...value][0] ?? '';
  const code = Number(value) >>> 0;
  return String.fromCodePoint(wide ? (code > 0x10ffff ? 0xfffd : code) : code & 255);
}

function convert(conversion: Conversion, letter: string, value: unknown): string {
  const { kind, length, precision } = conversion;
  if (kind === 'n') return '';
  if (kind === 'c') return pad(conversion, character(value, length === 'l' || letter === 'C'));
  if (kind === 's') {
    const text = `${value ?? ((precision ?? 6) < 6 ? '' : '(null)')}`;
    return pad(conversion, precision === undefined ? text : [...text].slice(0, precision).join(''));
  }
  if (kind === 'p' && !value) return pad(conversion, '(nil)');
  const text = 'fega'.includes(kind) ? float(conversion, Number(value)) : integer(conversion, value);
  return letter === kind ? text : text.toUpperCase();
}

/**
 * Formats `args` as C's `sprintf` does. A conversion that is unknown, or has no argument, stays as it is written.
 * Gives `null` for a width or precision above 100,000.
 */
export function format(fmt: string, args: readonly unknown[]): string | null {
  let next = 0;
  let tooLong = false;
  const indexOf = (position: string | undefined): number => (position ? Number.parseInt(position, 10) - 1 : next++);
  const amount = (text: string): number =>
    Math.trunc(Number(text[0] === '*' ? args[indexOf(text.slice(1))] : text)) || 0;

  const text = fmt.replace(CONVERSION, (whole, position, flags, widthText, precisionText, length, letter) => {
    if (letter === '%') return letter;
    const width = amount(widthText ?? '');
    const precision = precisionText === undefined ? -1 : amount(precisionText);
    const index = indexOf(position);
    const conversion: Conversion = {
      kind: letter.toLowerCase(),
      flags: width < 0 ? `${flags}-` : flags,
      length: length ?? '',
      width: Math.abs(width),
      precision: precision < 0 ? undefined : precision,
    };
    // A string's precision only cuts, so any size is safe.
    tooLong ||= Math.max(conversion.width, conversion.kind === 's' ? 0 : precision) > LONGEST_FIELD;
    return tooLong || index >= args.length ? whole : convert(conversion, letter, args[index]);
  });
  return tooLong ? null : text;
}
