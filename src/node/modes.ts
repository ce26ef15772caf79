// The terminal driver's modes. Node's own raw mode still turns LF into CR LF, and curses moves the cursor straight down
// with LF, so the modes are set with stty.
import { spawnSync } from 'node:child_process';
import { isatty } from 'node:tty';

/** Runs stty on a terminal, and gives what it printed, or undefined if it failed or is missing. */
function stty(terminal: number, settings: string[]): string | undefined {
  const { status, stdout } = spawnSync('stty', settings, { stdio: [terminal, 'pipe', 'ignore'], encoding: 'utf8' });
  return status === 0 ? stdout.trim() : undefined;
}

export interface TakenModes {
  /** The terminal's file descriptor and its earlier modes in stty's notation, where stty could be used. */
  readonly saved?: { terminal: number; settings: string };
  /** Whether LF still returns the cursor to the first column. */
  readonly translatesNewlines: boolean;
  /** Chooses whether Ctrl-C and Ctrl-\ are keys or signals. */
  setRaw(raw: boolean): void;
  restore(): void;
}

function takeWithoutStty(): TakenModes {
  const { stdin, stdout } = process;
  if (stdin.isTTY) stdin.setRawMode(true);
  return { translatesNewlines: stdout.isTTY, setRaw() {}, restore: () => stdin.isTTY && stdin.setRawMode(false) };
}

/** Has the terminal pass bytes as they are, at once and with no echo: both ways, or with `inputOnly` one. */
export function takeModes(raw: boolean, inputOnly: boolean): TakenModes {
  const terminal = [1, 0].find(isatty);
  const settings = terminal === undefined ? undefined : stty(terminal, ['-g']);
  if (terminal === undefined || settings === undefined) return takeWithoutStty();
  const signals = (asKeys: boolean): string => (asKeys ? '-isig' : 'isig');
  // `noflsh` keeps a signal from dropping output, which could cut an escape sequence in two.
  // Ctrl-Z has to come as a key: as a signal it would stop a parent, and so wake the shell, before the modes are restored.
  stty(terminal, ['raw', inputOnly ? 'opost' : '-opost', '-echo', '-iexten', 'noflsh', 'susp', 'undef', signals(raw)]);
  return {
    saved: { terminal, settings },
    translatesNewlines: false,
    setRaw: (asKeys) => stty(terminal, [signals(asKeys)]),
    restore: () => stty(terminal, [settings]),
  };
}
