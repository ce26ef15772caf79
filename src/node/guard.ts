// Ctrl-C for a program that is stuck in a loop, where Node would never call its signal handler.
//
// A small shell waits beside the program and gets the same signal. Unless it is dismissed, it repeats the signal after a
// second, since Node can miss one while it swaps handlers. After another it restores the terminal and kills the program.
// It ends by itself when the program does.
import { spawn } from 'node:child_process';
import { withoutPadding } from '../terminfo/expand.ts';
import type { Profile } from '../terminfo/profile.ts';

const SCRIPT = `trap '' QUIT TSTP
pause() { sleep 1 >/dev/null 3>&-; }
trap 'trap "" INT; pause; kill -INT $PPID; pause; printf %s "$2"; stty "$1" <&3; kill -KILL $PPID' INT
read -r _`;

const MOUSE_OFF = '\x1b[?1003;1006;1000l';

/** Undoes whatever a screen may have done to the terminal. */
function resetBytes({ strings }: Profile): string {
  const plain = ['sgr0', 'op', 'oc', 'rmir', 'smam', 'cnorm', 'rmkx', 'rmcup'].map((name) => strings[name] ?? '');
  return withoutPadding(plain.join('')).replaceAll('\0', '') + (strings.kmous ? MOUSE_OFF : '');
}

/** Starts a guard, and returns "dismiss". */
export function startGuard(saved: { terminal: number; settings: string }, profile?: Profile): () => void {
  const parameters = ['webcurses', saved.settings, profile ? resetBytes(profile) : ''];
  const shell = spawn('/bin/sh', ['-c', SCRIPT, ...parameters], { stdio: ['pipe', 1, 'ignore', saved.terminal] });
  // With no shell there is no guard, and the program runs all the same.
  shell.on('error', () => {}).unref();
  return () => shell.kill('SIGKILL');
}
