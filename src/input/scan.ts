// C's `sscanf`. A format is a series of directives, and the first that does not match ends the scan.

/** A converted value: text for `%s`, `%c` and `%[`, and otherwise a number. */
export type Scanned = number | string;

const DIRECTIVE = /[\t-\r ]+|%(?:(\d+)\$)?([*']*)(\d*)m?(hh|ll|[hlLqjzt])?(\[\^?\]?[^\]]*\]|.?)|[^%]/gsu;
const BLANKS = /^[\t-\r ]+/;
const BITS: Record<string, number | undefined> = { '': 32, h: 16, hh: 8 };

const DECIMAL = /^[-+]?\d+/;
const HEX = /^[-+]?(0x[\da-f]*|[\da-f]+)/i;
const INTEGERS: Record<string, RegExp | undefined> = {
  d: DECIMAL,
  u: DECIMAL,
  i: /^[-+]?(0x[\da-f]*|0[0-7]*|\d+)/i,
  o: /^[-+]?[0-7]+/,
  x: HEX,
  X: HEX,
  p: HEX,
};
const FLOAT = /^[-+]?(inf(inity)?|nan|0x([\da-f]+\.?[\da-f]*|\.[\da-f]+)(p[-+]?\d*)?|(\d+\.?\d*|\.\d+)(e[-+]?\d*)?)/i;

/** The value that C stores: clamped to 64 bits, then cut to the size of the variable. */
function toInteger(text: string, conversion: string, size: string): number {
  const signed = conversion === 'd' || conversion === 'i';
  const digits = text.replace(/^[-+]?(0x)?/i, '');
  const hex = /x/i.test(text) || INTEGERS[conversion] === HEX;
  const octal = conversion === 'o' || (conversion === 'i' && digits[0] === '0');
  const magnitude = BigInt(`${hex ? '0x' : octal ? '0o' : ''}0${digits}`);
  const negative = text[0] === '-';
  const most = signed ? 2n ** 63n - (negative ? 0n : 1n) : 2n ** 64n - 1n;
  const clamped = magnitude > most ? most : magnitude;
  const value = negative && (signed || magnitude <= most) ? -clamped : clamped;
  return Number((signed ? BigInt.asIntN : BigInt.asUintN)((conversion !== 'p' && BITS[size]) || 64, value));
}

function toFloat(text: string): number {
  const sign = text[0] === '-' ? -1 : 1;
  if (/inf/i.test(text)) return sign * Infinity;
  const hex = /0x([\da-f]*)\.?([\da-f]*)(?:p([-+]?\d+))?/i.exec(text);
  if (!hex) return Number.parseFloat(text);
  const [, whole, fraction, exponent = '0'] = hex;
  const mantissa = Number.parseInt(whole + fraction, 16);
  return sign * (mantissa && mantissa * 2 ** (Number(exponent) - 4 * fraction.length));
}

/** The longest start of `field` that is made of members of a set such as `[^a-z]`. */
function spanOf(set: string, field: string): string {
  const negated = set[1] === '^';
  const ranges = [...set.slice(negated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/gsu)];
  const code = (character: string): number => character.codePointAt(0) as number;
  const isMember = (character: string): boolean =>
    ranges.some(([all, low, high = low]) =>
      code(low) > code(high) ? all.includes(character) : code(character) >= code(low) && code(character) <= code(high),
    );
  const characters = [...field];
  const end = characters.findIndex((character) => isMember(character) === negated);
  return end < 0 ? field : characters.slice(0, end).join('');
}

/** The start of `field` that a conversion takes, with its value. */
function convert(conversion: string, size: string, field: string): [text: string, value: Scanned] | undefined {
  const integer = INTEGERS[conversion]?.exec(field)?.[0];
  if (integer) return [integer, toInteger(integer, conversion, size)];
  const float = /^[aefg]$/i.test(conversion) && FLOAT.exec(field)?.[0];
  if (float) return [float, toFloat(float)];
  let text = '';
  if (/^c$/i.test(conversion)) text = field;
  else if (/^s$/i.test(conversion)) text = field.split(/[\t-\r ]/, 1)[0];
  else if (/^\[\^?.+\]$/s.test(conversion)) text = spanOf(conversion, field);
  return text ? [text, text] : undefined;
}

/**
 * The values that `format` converts from `line`, as many as match, or `null` if the line ends before the first. Widths
 * and `%n` count code points.
 */
export function scan(line: string, format: string): Scanned[] | null {
  const values: Scanned[] = [];
  let rest = line;
  let converted = false;
  const store = (value: Scanned, position: string | undefined): void => {
    // A position beyond the format's own length cannot be right, and must not make a huge array.
    values[position && Number(position) <= format.length ? Math.max(Number(position) - 1, 0) : values.length] = value;
  };
  for (const [directive, position, flags, width, size = '', conversion] of format.matchAll(DIRECTIVE)) {
    const isBlank = BLANKS.test(directive);
    if (isBlank || (conversion && !/^[[cCn]/.test(conversion))) rest = rest.replace(BLANKS, '');
    if (isBlank) continue;
    const kept = !flags?.includes('*');
    if (conversion === 'n') {
      if (kept) store([...line].length - [...rest].length, position);
      continue;
    }
    if (!rest) return converted ? values : null;
    if (conversion === undefined || conversion === '%') {
      const literal = conversion ?? directive;
      if (!rest.startsWith(literal)) break;
      rest = rest.slice(literal.length);
      continue;
    }
    const limit = Number(width) || (/^c$/i.test(conversion) ? 1 : 0);
    const field = convert(conversion, size, limit ? [...rest].slice(0, limit).join('') : rest);
    if (!field) break;
    rest = rest.slice(field[0].length);
    if (kept) store(field[1], position);
    converted ||= kept;
  }
  return values;
}
