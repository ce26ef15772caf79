// The imports for the terminal's modes and size, and for the width of a character on it.
import { textWidth } from '../../cells/width.ts';
import type { Imports, Machine } from './machine.ts';

/** In a `struct termios`, four words of flags and the line discipline come before the control characters. */
const CONTROLS_AT = 17;
const CONTROLS = 32;

export function terminalImports(machine: Machine): Imports {
  const { terminal } = machine.system;
  return {
    terminal_rows: () => terminal.rows,
    terminal_columns: () => terminal.cols,
    terminal_flush: () => terminal.flushInput(),
    terminal_get_modes(pointer) {
      const { iflag, oflag, cflag, lflag, cc } = terminal.getModes();
      machine.span(pointer, CONTROLS_AT + CONTROLS).set(cc, CONTROLS_AT);
      machine.words.set([iflag, oflag, cflag, lflag], pointer / 4);
    },
    terminal_set_modes(pointer) {
      const cc = [...machine.span(pointer + CONTROLS_AT, CONTROLS)];
      const [iflag, oflag, cflag, lflag] = machine.words.subarray(pointer / 4);
      terminal.setModes({ iflag, oflag, cflag, lflag, cc });
    },
    character_width: (codePoint) => textWidth(String.fromCodePoint(codePoint)),
  };
}
