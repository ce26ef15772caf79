import type { Terminal } from '@xterm/xterm';
import { hasFocus, listen } from '../dom.ts';
import type { MountOptions } from '../options.ts';
import { handlePastes } from './clipboard.ts';
import { addKeyBar } from './key-bar.ts';
import { handleKeys } from './keys.ts';
import { handleMouse } from './mouse.ts';
import type { Receiver } from './receiver.ts';
import { shareScrolling } from './scrolling.ts';
import { TextInput } from './text.ts';
import { Typist } from './typist.ts';

/** Sends an open terminal's keys, text, pastes and pointer to `program`. Returns "stop". */
export function connectInput(
  terminal: Terminal,
  { frame, stage }: { frame: HTMLElement; stage: HTMLElement },
  { term, keyBar, confirmClose, macOptionIsMeta }: MountOptions & { term: string },
  program: Receiver,
): () => void {
  const screen = stage.querySelector('.xterm-screen') as HTMLElement;
  const typist = new Typist(terminal, term, program);
  const text = new TextInput(terminal, screen, typist);
  const mouse = handleMouse(terminal, stage, screen);
  const stops = [mouse.stop, handleKeys(terminal, { typist, text, running: program.running, macOptionIsMeta })];
  terminal.onData((data) => program.send(data));
  handlePastes(terminal, stage, text);
  shareScrolling(terminal, stage, mouse);
  if (keyBar) addKeyBar(terminal, frame, typist, text);
  if (confirmClose) {
    stops.push(
      listen(window, 'beforeunload', (event) => {
        if (program.running() && hasFocus(terminal.textarea)) event.preventDefault();
      }),
    );
  }
  return () => {
    for (const stop of stops) stop();
  };
}
