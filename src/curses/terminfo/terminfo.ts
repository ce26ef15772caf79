// The terminfo level: a terminal's capabilities by name, for programs that talk to it themselves.

import type { Screen } from '../../screen/screen.ts';
import { cur_term, screen, screens, selectTerminal } from '../../screen/state.ts';
import { ERR, OK, type Status } from '../../screen/status.ts';
import type { TERMINAL, Terminal } from '../../screen/terminal.ts';
import { host, type Tty } from '../../screen/tty.ts';
import { byteText, textBytes, toUtf8 } from '../../terminfo/encoding.ts';
import { compile, withoutPadding } from '../../terminfo/expand.ts';
import { type Kind, standardNames } from '../../terminfo/names.ts';
import type { Profile } from '../../terminfo/profile.ts';
import { requireProfile } from '../../terminfo/profiles.ts';

/** Receives output a byte at a time. */
export type Putc = (byte: number) => unknown;

const MOST_COMPILED = 256;

const setUp = /* @__PURE__ */ new WeakSet<object>();
const compiled = /* @__PURE__ */ new Map<string, ReturnType<typeof compile>>();

const isTerminal = (terminal: TERMINAL): boolean => setUp.has(terminal) || screens.has(terminal as Screen);

export const currentTerminal = (): Terminal | null => cur_term as Terminal | null;

/** The screen, if any, that draws on the current terminal. */
export const currentTerminalScreen = (): Screen | undefined =>
  [screen, ...screens].find((open) => open && open.tty === currentTerminal()?.tty) ?? undefined;

/**
 * Makes the terminal named `term` the current one for the terminfo calls, without opening a screen. Null means the
 * name that `run` was given. Output goes to `tty`; a file descriptor such as 1, or none, means the program's own
 * terminal. An unknown name throws an error, as C ends the program; {@link tgetent} gives 0 instead.
 */
export function setupterm(term: string | null = null, tty?: Tty | number | null): Status {
  const name = term ?? host?.term ?? 'xterm-256color';
  const profile = requireProfile(name, host);
  const terminal: Terminal = { term: name, profile, tty: (typeof tty === 'object' && tty) || (host ?? screen)?.tty };
  setUp.add(terminal);
  selectTerminal(terminal);
  return OK;
}

/** The same as {@link setupterm}: windows and options are kept, and an open screen keeps its own profile. */
export function restartterm(term: string | null = null, tty?: Tty | number | null): Status {
  return setupterm(term, tty);
}

/** Makes `terminal` the current one for the terminfo calls, and returns the one that was. */
export function set_curterm(terminal: TERMINAL | null): TERMINAL | null {
  const previous = cur_term;
  if (terminal !== null && !isTerminal(terminal)) return null;
  selectTerminal(terminal);
  return previous;
}

/** Frees a terminal. If it was the current one, there is then none. */
export function del_curterm(terminal: TERMINAL | null): Status {
  if (!terminal || !isTerminal(terminal)) return ERR;
  setUp.delete(terminal);
  if (terminal === cur_term) selectTerminal(null);
  return OK;
}

let usesExtendedNames = true;

/**
 * Chooses whether {@link tigetstr} and its kin know the capabilities that are no part of the standard, such as `RGB`, as
 * they do at first. Gives the choice before.
 */
export function use_extended_names(enabled: boolean): boolean {
  const previous = usesExtendedNames;
  usesExtendedNames = Boolean(enabled);
  return previous;
}

/** A capability of the current terminal: null if the terminal lacks it, and undefined if it is not of this kind. */
export function capability<Of extends Kind>(kind: Of, name: string): Profile[Of][string] | null | undefined {
  const values = currentTerminal()?.profile[kind];
  if (!usesExtendedNames && !standardNames(kind).includes(name)) return undefined;
  if (values && Object.hasOwn(values, name)) return values[name] as Profile[Of][string];
  return values && standardNames(kind).includes(name) ? null : undefined;
}

/** 1 if the current terminal has the flag `name`, such as `am`; 0 if it lacks it; -1 if `name` is no flag. */
export function tigetflag(name: string): number {
  const value = capability('flags', name);
  return value === undefined ? -1 : Number(value);
}

/**
 * The current terminal's number `name`, such as `colors`; -1 if it lacks it; -2 if `name` is no number. `lines` and
 * `cols` are the terminal's real size.
 */
export function tigetnum(name: string): number {
  const tty = currentTerminal()?.tty;
  const value = capability('numbers', name);
  if (value === undefined) return -2;
  if (name === 'lines') return tty?.rows ?? value ?? 24;
  return name === 'cols' ? (tty?.cols ?? value ?? 80) : (value ?? -1);
}

/** The current terminal's string `name`, such as `cup`, a byte in each character. Null if it has no such string. */
export function tigetstr(name: string): string | null {
  return capability('strings', name) ?? null;
}

/** Fills in the parameters of a string from {@link tigetstr}. Send the result with {@link putp} or {@link tputs}. */
export function tparm(text: string | null, ...params: (number | string | boolean)[]): string | null {
  if (typeof text !== 'string') return null;
  if (compiled.size > MOST_COMPILED) compiled.clear();
  const expand = compiled.get(text) ?? compile(text);
  compiled.set(text, expand);
  return expand(...params.map((param) => (typeof param === 'string' ? byteText(toUtf8(param)) : Number(param))));
}

/** The same as {@link tparm}. */
export function tiparm(text: string | null, ...params: (number | string | boolean)[]): string | null {
  return tparm(text, ...params);
}

/** Sends `output` by way of a screen. If it enters the line-drawing set, that lasts until the screen's next update. */
function sendThrough(open: Screen, output: string): void {
  const { pen, can } = open.display;
  const wasInLines = pen.drawingLines && !pen.known;
  if (wasInLines) pen.drawingLines = false;
  open.send(output);
  const [enters, exits] = [can.enterLines, can.exitLines].map((sequence) => output.lastIndexOf(sequence));
  if (can.exitLines) pen.drawingLines = enters === exits ? wasInLines : enters > exits;
}

/**
 * Hands each byte of a capability to `putc`, or without `putc` sends them to the terminal. Padding is dropped, so the
 * count of lines affected is not used. A character above U+00FF, which cannot be a byte, goes as UTF-8.
 */
export function tputs(text: string | null, _linesAffected: number, putc?: Putc): Status {
  if (typeof text !== 'string') return ERR;
  const output = withoutPadding(text).replace(/[\u0100-\uffff]+/g, (wide) => byteText(toUtf8(wide)));
  const bytes = textBytes(output);
  if (putc !== undefined) {
    if (typeof putc !== 'function') return ERR;
    for (const byte of bytes) putc(byte);
    return OK;
  }
  const tty = (currentTerminal() ?? host)?.tty;
  const open = currentTerminalScreen();
  if (open) sendThrough(open, output);
  else tty?.write(bytes);
  return tty ? OK : ERR;
}

/** Sends a capability to the terminal at once, without its padding. Curses does not know what it does to the cells. */
export function putp(text: string | null): Status {
  return tputs(text, 1);
}
