import { KEY_RESIZE } from '../../input/keycodes.ts';
import { ERASE } from '../../screen/keyboard.ts';
import { KILL, LineEditor } from '../../screen/line-editor.ts';
import { screen } from '../../screen/state.ts';
import { ERR, OK, type Status } from '../../screen/status.ts';
import { toUtf8 } from '../../terminfo/encoding.ts';

/**
 * Enters cooked mode: {@link getch} gives nothing until a whole line has been typed and edited, then gives it a byte at
 * a time, ending in a newline. A line that a delay or a resize interrupts carries on at the next read.
 */
export function nocbreak(): Status {
  if (!screen) return ERR;
  const { keyboard } = screen;
  const editor = new LineEditor();
  const release = (ending = ''): void => {
    const line = toUtf8(editor.take() + ending);
    // Whatever was pushed back while the line was being typed stays in front of it.
    keyboard.pushed = [...line.reverse(), ...keyboard.pushed];
  };
  keyboard.setMode({
    cooked: keyboard.mode.cooked ?? {
      release,
      async read(win) {
        const outcome = await editor.edit(win);
        if (outcome !== 'entered') return outcome === 'resized' ? KEY_RESIZE : ERR;
        release('\n');
        return keyboard.pushed.pop() as number;
      },
    },
  });
  return OK;
}

/** Leaves raw mode for cooked mode; see {@link nocbreak}. To keep reading key by key, call {@link cbreak} instead. */
export function noraw(): Status {
  return nocbreak();
}

/** The character that erases the one before it in a line: DEL, 127. `ERR` before {@link initscr}. */
export function erasechar(): number {
  return screen ? ERASE : ERR;
}

/** The character that erases the whole line: Ctrl-U, 21. `ERR` before {@link initscr}. */
export function killchar(): number {
  return screen ? KILL : ERR;
}

/** The code point of {@link erasechar}, or `null` before {@link initscr}. */
export function erasewchar(): number | null {
  return screen && ERASE;
}

/** The code point of {@link killchar}, or `null` before {@link initscr}. */
export function killwchar(): number | null {
  return screen && KILL;
}
