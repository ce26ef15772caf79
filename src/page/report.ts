import type { ProgramError } from '../process/failure.ts';

/** A stack's line that names a place, as Chromium, or as Firefox and Safari, write it. */
const FRAME = /^(?:\s+at (?:async )?(?:.*? \()?|[^@\n]*@)(\S+):(\d+):(\d+)\)?$/m;

/** Adds the place that the stack begins with. */
export function locate(error: ProgramError): ProgramError {
  if (error.file) return error;
  const [, file, line, column] = FRAME.exec(error.stack?.replace(error.message, '') ?? '') ?? [];
  return file ? { ...error, file, line: +line, column: +column } : error;
}

/** Shows control characters as their pictures, so that text can only ever be text. Tabs and line ends stay. */
export const disarm = (text: string): string =>
  text.replace(/(?![\t\n\r])\p{Cc}/gu, (control) =>
    control < ' ' ? String.fromCharCode(0x2400 + control.charCodeAt(0)) : '\ufffd',
  );

/** An error as terminal output, of at most about `room` characters. */
export function errorText({ message, file, line }: ProgramError, room: number): string {
  const name = /^(blob|data):/.test(file ?? '') ? '' : ` of ${file?.replace(/[?#].*/, '').replace(/.*\//, '')}`;
  const place = line ? `\n  at line ${line}${name}` : '';
  const brief = message.length > room ? `${message.slice(0, room - 1)}…` : message;
  return `\x1b[1m${disarm(brief)}\x1b[m${disarm(place)}\n`.replace(/\r\n?|\n/g, '\r\n');
}
