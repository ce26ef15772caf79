// Repeats logged sessions on the system's ncursesw.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { compileC } from '../../ncurses/cc.mjs';
import { SCREEN, trimPicture } from './session.mjs';

let binary;

/** For each log, ncurses' result for each call. The list is short if ncurses crashed or hung. */
export function repeatOnNcurses(logs) {
  binary ??= compileC(readFileSync(new URL('play.c', import.meta.url)));
  const reports = execFileSync(binary, {
    input: logs.map((log) => `${log.map(({ encoded }) => encoded).join('\n')}\n\f`).join(''),
    env: { LINES: `${SCREEN.rows}`, COLUMNS: `${SCREEN.cols}` },
    encoding: 'utf8',
    maxBuffer: 1 << 30,
  }).split('\f');
  return logs.map((_, index) => reports[index].split('\n').slice(0, -1).map(trimPicture));
}
