// Finds the reader's line in what clang, the linker and the runtime say.
import { lineAt, type Problem } from './language.ts';

const PLACE = /\bmain\.c:(\d+)/;

function lineMatching(code: string, pattern: RegExp): number | undefined {
  const at = code.search(pattern);
  return at < 0 ? undefined : lineAt(code, at);
}

/** Clang's first message of this kind. One about a header is placed at the `#include` that led there. */
function first(messages: string, kind: 'error' | 'warning'): Problem | undefined {
  const lines = messages.split('\n');
  const pattern = new RegExp(`^\\S+:\\d+:\\d+: (?:fatal )?(${kind}: .*)`);
  const at = lines.findIndex((line) => pattern.test(line));
  if (at < 0) return undefined;
  const place = lines.slice(0, at + 1).findLast((line) => PLACE.test(line)) ?? '';
  return { message: lines[at].replace(pattern, '$1'), line: Number(PLACE.exec(place)?.[1]) || undefined };
}

export const firstWarning = (messages: string): Problem | undefined => first(messages, 'warning');

export function firstError(messages: string, code: string): Problem {
  const fromClang = first(messages, 'error');
  if (fromClang) return fromClang;
  const name = /undefined symbol: (\w+)/.exec(messages)?.[1];
  if (!name) return { message: messages.trim() };
  const message = `error: ${name.replace(/^__main_\w+/, 'main')} is not defined anywhere`;
  return { message, line: lineMatching(code, new RegExp(`\\b${name}\\b`)) };
}

/** The line of a failed assertion. Of any other crash only the function is known, so that gives its first line. */
export function crashLine(message: string, code: string): number | undefined {
  const asserted = PLACE.exec(message)?.[1];
  if (asserted) return Number(asserted);
  const definition = (name: string): RegExp => new RegExp(`\\b${name}\\s*\\([^;{]*\\)\\s*\\{`);
  return [...message.matchAll(/^ +in (\w+)$/gm)].map(([, name]) => lineMatching(code, definition(name))).find(Boolean);
}
