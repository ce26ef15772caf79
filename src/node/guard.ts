// Ctrl-C for a program that is stuck in a loop, where Node would never call its signal handler.
//
// A small shell waits beside the program and gets the same signal. Unless it is dismissed, it repeats the signal after a
// second, since Node can miss one while it swaps handlers. After another it restores the terminal and kills the program.
// A program with a handler of its own gets the signal once, and five seconds. The shell ends when the program does.
import { spawn } from 'node:child_process';
import { compile, withoutPadding } from '../terminfo/expand.ts';
import type { Profile } from '../terminfo/profile.ts';

const script = (patient: boolean): string => `trap '' QUIT TSTP
pause() { sleep $1 >/dev/null 3>&-; }
trap 'trap "" INT; ${patient ? 'pause 5' : 'pause 1; kill -INT $PPID; pause 1'}
  printf %s "$2"; [ -z "$1" ] || stty "$1" <&3; kill -KILL $PPID' INT
read -r _`;

const MOUSE_OFF = '\x1b[?1003;1006;1000l';

/** Undoes whatever a screen may have done to the terminal. */
function resetBytes({ strings }: Profile, rows: number): string {
  const { csr = '' } = strings;
  // With no numbers, the usual sequence means the whole screen at whatever size it then has.
  const wholeRegion = csr.startsWith('\x1b[%i%p1%d;%p2%dr') ? '\x1b[r' : compile(csr)(0, rows - 1);
  const plain = ['sgr0', 'rmacs', 'op', 'oc', 'rmir', 'smam', 'cnorm', 'rmkx'].map((name) => strings[name] ?? '');
  // Setting the region moves the cursor.
  const toBottom = strings.cup ? compile(strings.cup)(rows - 1, 0) : '';
  const all = [wholeRegion, toBottom, ...plain, strings.rmcup ?? '', strings.kmous ? MOUSE_OFF : ''];
  return withoutPadding(all.join('')).replaceAll('\0', '');
}

export interface GuardOptions {
  /** The terminal and the modes to give back to it, if they have been changed. */
  saved?: { terminal: number; settings: string };
  /** What the terminal is, if a screen has it. */
  screen?: { profile: Profile; rows: number };
  /** Whether the program handles Ctrl-C itself. */
  patient: boolean;
}

/** Starts a guard, and returns "dismiss". */
export function startGuard({ saved, screen, patient }: GuardOptions): () => void {
  const parameters = ['webcurses', saved?.settings ?? '', screen ? resetBytes(screen.profile, screen.rows) : ''];
  const stdio = ['pipe', 1, 'ignore', saved?.terminal ?? 'ignore'] as const;
  const shell = spawn('/bin/sh', ['-c', script(patient), ...parameters], { stdio: [...stdio] });
  // With no shell there is no guard, and the program runs all the same.
  shell.on('error', () => {}).unref();
  return () => shell.kill('SIGKILL');
}
