import type { Terminal } from '@xterm/xterm';
import { hasFocus, listen } from '../dom.ts';
import type { MountOptions } from '../options.ts';
import { handleClipboard } from './clipboard.ts';
import { addKeyBar } from './key-bar.ts';
import { handleKeys } from './keys.ts';
import type { Receiver } from './receiver.ts';
import { shareScrolling } from './scrolling.ts';

/** Sends an open terminal's keys, pastes and pointer to `program`. Returns "stop". */
export function connectInput(
  terminal: Terminal,
  { frame, stage }: { frame: HTMLElement; stage: HTMLElement },
  options: MountOptions & { term: string },
  program: Receiver,
): () => void {
  const withKeyBar = options.keyBar ? addKeyBar(terminal, frame) : undefined;
  terminal.onData((text) => program.send(withKeyBar ? withKeyBar(text) : text));
  handleKeys(terminal, options.term, program);
  handleClipboard(terminal, stage);
  shareScrolling(terminal, stage);
  if (!options.confirmClose) return () => {};
  return listen(window, 'beforeunload', (event) => {
    if (program.running() && hasFocus(terminal.textarea)) event.preventDefault();
  });
}
