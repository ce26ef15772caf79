// Splits terminal output into sequences, and names each with the capability of the profile that it comes from.
//
// A capability without parameters is found by its bytes. One with parameters is found by its shape, the control
// sequence without its numbers, because the engine may leave out a number that has its default value.
import { setupterm, tigetstr, tiparm } from '../../curses/index.ts';
import type { Sequence } from '../exercise.ts';
import { numbered, plain, styleEndings } from './capabilities.ts';

type Reading = Omit<Sequence, 'source'>;
/** The profile's capabilities without parameters, the longest first. */
type Fixed = readonly Pick<Sequence, 'name' | 'source'>[];

const ESC = '\x1b';
const TOKEN = new RegExp(
  `${ESC}\\[[0-?]*[ -/]*[@-~]|${ESC}\\][^\x07${ESC}]*(?:\x07|${ESC}\\\\)|${ESC}[ -/]*[0-~]|\\p{Cc}|\\P{Cc}+`,
  'uy',
);
const NUMBERS = /[\d;:]+/;
const EXTENDED_COLOUR_OR_NUMBER = /[34]8;5;\d+|[34]8;2;\d+;\d+;\d+|[^;]+/g;

const unknown: Reading = { name: '?', label: '?', meaning: 'not in this profile' };

function reading(name: string, meaning: string, parameters: readonly number[] = []): Reading {
  return { name, label: parameters.length > 0 ? `${name}(${parameters.join(', ')})` : name, meaning };
}

function capability(name: string): string {
  const value = tigetstr(name);
  return typeof value === 'string' ? value.replace(/\$<[^>]*>/g, '') : '';
}

const expand = (name: string, ...parameters: number[]): string => tiparm(capability(name), ...parameters) ?? '';
const numbersIn = (sequence: string): string => sequence.match(NUMBERS)?.[0] ?? '';
const shapeOf = (sequence: string): string => sequence.slice(sequence.indexOf(ESC)).replace(NUMBERS, '');

/** The colour number that `setaf` or `setab` would have to be given, to send this parameter. */
function colourIn(parameter: string): number {
  const [first, kind, ...rest] = parameter.split(/[;:]+/).map(Number);
  if (kind === undefined) return (first % 10) + (first >= 90 ? 8 : 0);
  return rest.reduce((colour, part) => colour * 256 + part, 0);
}

function readStyleParameter(parameter: string, fixed: Fixed): Reading {
  const alone = `${ESC}[${parameter}m`;
  const own = fixed.find(({ source }) => source === alone);
  if (own) return reading(own.name, plain[own.name]);
  if (styleEndings[parameter]) return reading(...styleEndings[parameter]);
  const colour = colourIn(parameter);
  if (expand('setaf', colour) === alone) return reading('setaf', `ink ${colour}`, [colour]);
  if (expand('setab', colour) === alone) return reading('setab', `paper ${colour}`, [colour]);
  return unknown;
}

/** Reads a style sequence, which may do the work of several capabilities. */
function readStyle(token: string, fixed: Fixed): Reading {
  const parameters = numbersIn(token).replace(/^;|^$/, '0;').match(EXTENDED_COLOUR_OR_NUMBER) ?? [];
  const parts = parameters.map((parameter) => readStyleParameter(parameter, fixed));
  return {
    name: parts.length === 1 ? parts[0].name : parts.includes(unknown) ? '?' : 'sgr',
    label: parts.map(({ label }) => label).join(' '),
    meaning: parts.map(({ meaning }) => meaning).join(', '),
  };
}

function readNumbered(name: string, token: string, rows: number): Reading {
  // What the capability sends for parameters of 0 tells how many it has, and whether the terminal counts from 1.
  const origins =
    name === 'rep'
      ? [0]
      : numbersIn(expand(name, 0, 0))
          .split(';')
          .map(Number);
  const sent = numbersIn(token).split(';');
  const [first, second] = origins.map((origin, n) => Number(sent[n] || (name === 'csr' && n ? rows : 1)) - origin);
  return reading(name, numbered[name](first, second), [first, second].slice(0, origins.length));
}

/** Decodes `output`, which was sent to a terminal of the profile `term` that is `rows` tall. */
export function decode(output: string, term: string, rows: number): Sequence[] {
  setupterm(term);
  const fixed = Object.keys(plain)
    .map((name) => ({ name, source: capability(name) }))
    .filter(({ source }) => source !== '')
    .sort((a, b) => b.source.length - a.source.length);
  const shapes = new Map(Object.keys(numbered).map((name) => [shapeOf(expand(name, 2, 2)), name]));

  function read(token: string): Reading {
    if (/^\P{Cc}/u.test(token)) return reading('text', '');
    const shape = shapeOf(token);
    if (shape === `${ESC}[m`) return readStyle(token, fixed);
    const name = shapes.get(shape);
    if (name) return readNumbered(name, token, rows);
    if (token.startsWith(`${ESC}]4;`) && capability('initc')) return reading('initc', 'redefine a colour');
    if (/^.\[\?100[0-6][\d;]*[hl]$/.test(token) && capability('XM')) return reading('XM', 'set mouse reporting');
    // The engine may send only the part of a capability that changes something.
    const whole = fixed.findLast(({ source }) => token.length > 2 && source.includes(token));
    return whole ? reading(whole.name, plain[whole.name]) : unknown;
  }

  const sequences: Sequence[] = [];
  for (let at = 0; at < output.length; at += sequences[sequences.length - 1].source.length) {
    const known = fixed.find(({ source }) => output.startsWith(source, at));
    TOKEN.lastIndex = at;
    const source = known?.source ?? (TOKEN.exec(output) as RegExpExecArray)[0];
    sequences.push({ source, ...(known ? reading(known.name, plain[known.name]) : read(source)) });
  }
  return sequences;
}

/** Spells control characters as terminfo does: `\E` for escape, `^G` for the bell. */
export function spell(source: string): string {
  const short: Record<string, string> = { [ESC]: '\\E', '\n': '\\n', '\r': '\\r', '\b': '\\b', '\t': '\\t' };
  return source.replace(/\p{Cc}/gu, (control) => {
    const code = control.charCodeAt(0);
    return short[control] ?? (code < 0x80 ? `^${String.fromCharCode(code ^ 0x40)}` : `\\${code.toString(8)}`);
  });
}
