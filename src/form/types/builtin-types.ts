// The field types that come with the library. Each starts with one user, so that it can never be freed.
import { splitCharacters } from '../../cells/width.ts';
import { printFloat } from '../../screen/format/float.ts';
import { field_buffer, set_field_buffer } from '../buffers.ts';
import type { FIELD, FIELDTYPE } from '../model.ts';
import { matches } from './pattern-match.ts';
import { classes, compilePosix } from './posix-pattern.ts';

interface NumberRule {
  readonly precision: number;
  readonly min: number | bigint;
  readonly max: number | bigint;
}

interface Choices {
  readonly words: readonly string[];
  readonly caseSensitive: boolean;
  readonly unique: boolean;
}

const MAX_PRECISION = 32767;

const wholeText = (field: FIELD): string => field_buffer(field, 0) ?? '';
const trimmed = (field: FIELD): string => wholeText(field).trim();
const isNumber = (value: unknown): value is number | bigint =>
  typeof value === 'bigint' || (typeof value === 'number' && !Number.isNaN(value));

function rewrite(field: FIELD, text: string | undefined): boolean {
  if (text !== undefined) set_field_buffer(field, 0, text);
  return text !== undefined;
}

function wordType(kind: 'alpha' | 'alnum'): FIELDTYPE<number> {
  const isWord = (text: string): boolean => new RegExp(`^[${classes[kind]}]+$`, 'u').test(text);
  return {
    kind: 'type',
    users: 1,
    makeArg(args) {
      const least = args.shift() ?? 0;
      return isNumber(least) ? Number(least) : null;
    },
    oneWord: true,
    checkField: (field, least) => isWord(trimmed(field)) && splitCharacters(trimmed(field)).length >= least,
  };
}

function numberRule(args: unknown[]): NumberRule | null {
  const [precision = 0, min = 0, max = 0] = args.splice(0, 3);
  if (!isNumber(precision) || !isNumber(min) || !isNumber(max)) return null;
  return { precision: Math.min(Math.max(Math.trunc(Number(precision)), 0), MAX_PRECISION), min, max };
}

const inRange = (value: number | bigint, { min, max }: NumberRule): boolean =>
  max <= min || (value >= min && value <= max);

/** The field's text if it has this shape. As in ncurses a sign alone counts as zero, unless it is in the last cell. */
function numeral(field: FIELD, shape: RegExp): string {
  const text = trimmed(field);
  return shape.test(text) && !/[-+]$/.test(wholeText(field)) ? text : '';
}

function checkInteger(field: FIELD, rule: NumberRule): boolean {
  const text = numeral(field, /^-?\d*$/);
  if (!text) return false;
  const digits = text.replace(/^-?0*/, '');
  const sign = digits && text.startsWith('-') ? '-' : '';
  return inRange(BigInt(sign + digits), rule) && rewrite(field, sign + digits.padStart(rule.precision, '0'));
}

function checkNumeric(field: FIELD, rule: NumberRule): boolean {
  const text = numeral(field, /^[-+]?\d*(\.\d*)?$/);
  if (!text) return false;
  const value = /\d/.test(text) ? Number(text) : 0;
  if (!Number.isFinite(value) || !inRange(value, rule)) return false;
  const sign = value < 0 || Object.is(value, -0) ? '-' : '';
  return rewrite(field, sign + printFloat(Math.abs(value), 'f', rule.precision, false));
}

/** The field's text and the choices, in the form in which they are compared. */
function comparable(field: FIELD, { words, caseSensitive }: Choices): [text: string, words: string[]] {
  const fold = (text: string): string => (caseSensitive ? text : text.toUpperCase()).trim();
  return [fold(wholeText(field)), words.map(fold)];
}

function checkChoice(field: FIELD, choices: Choices): boolean {
  const [text, words] = comparable(field, choices);
  const matches = (word: string): boolean => (text ? word.startsWith(text) : !word);
  const first = words.findIndex(matches);
  const ambiguous = choices.unique && words.findLastIndex(matches) !== first;
  return rewrite(field, choices.words[ambiguous ? words.indexOf(text) : first]);
}

function stepChoice(field: FIELD, choices: Choices, step: 1 | -1): boolean {
  const [text, words] = comparable(field, choices);
  const at = step > 0 ? words.indexOf(text) : words.lastIndexOf(text);
  if (at < 0) return !text && rewrite(field, choices.words.at(step > 0 ? 0 : -1));
  return rewrite(field, choices.words.at((at + step) % words.length));
}

/** One word of letters. Its argument is the least number of characters. */
export const TYPE_ALPHA: FIELDTYPE = /* @__PURE__ */ wordType('alpha');

/** One word of letters and digits. Its argument is the least number of characters. */
export const TYPE_ALNUM: FIELDTYPE = /* @__PURE__ */ wordType('alnum');

/**
 * One of a list of strings, to which a prefix is completed. Its arguments are the list, whether case matters, and
 * whether a prefix must fit one string only. `REQ_NEXT_CHOICE` and `REQ_PREV_CHOICE` go through the list.
 */
export const TYPE_ENUM: FIELDTYPE = {
  kind: 'type',
  users: 1,
  makeArg(args): Choices | null {
    const [list, caseSensitive, unique] = args.splice(0, 3);
    const words = Array.isArray(list) && list.filter((word) => word !== null);
    if (!words || words.some((word) => typeof word !== 'string')) return null;
    return { words, caseSensitive: Boolean(caseSensitive), unique: Boolean(unique) };
  },
  checkField: checkChoice,
  next: (field, choices: Choices) => stepChoice(field, choices, 1),
  previous: (field, choices: Choices) => stepChoice(field, choices, -1),
};

/**
 * A whole number. Its arguments are `precision`, `min` and `max`; the range counts only if `max` is above `min`. A
 * valid field is rewritten as by `%.*d`, with zeros up to `precision` digits: so with precision 0, zero is a blank.
 */
export const TYPE_INTEGER: FIELDTYPE = {
  kind: 'type',
  users: 1,
  makeArg: numberRule,
  oneWord: true,
  checkField: checkInteger,
};

/**
 * A decimal number. Its arguments are `precision`, `min` and `max`; the range counts only if `max` is above `min`. A
 * valid field is rewritten with `precision` digits after the point.
 */
export const TYPE_NUMERIC: FIELDTYPE = {
  kind: 'type',
  users: 1,
  makeArg: numberRule,
  oneWord: true,
  checkField: checkNumeric,
};

/**
 * Text that matches its argument: a POSIX extended regular expression in a string, or a `RegExp`. It is matched
 * against the whole buffer with the blanks at its end, so end the pattern with ` *$`. No text makes the match hang.
 */
export const TYPE_REGEXP: FIELDTYPE = {
  kind: 'type',
  users: 1,
  makeArg(args) {
    const pattern = args.shift();
    return typeof pattern === 'string' ? compilePosix(pattern) : pattern instanceof RegExp ? pattern : null;
  },
  checkField: (field, pattern: RegExp) => matches(pattern, wholeText(field)),
};

/** An IPv4 address: four numbers up to 255, with dots between them. It takes no argument. */
export const TYPE_IPV4: FIELDTYPE = {
  kind: 'type',
  users: 1,
  oneWord: true,
  checkField(field) {
    const text = wholeText(field);
    return /^\d+(\.\d+){3} *$/.test(text) && text.split('.').every((part) => Number(part) <= 255);
  },
};
