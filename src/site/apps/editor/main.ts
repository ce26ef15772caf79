// A text editor. See view.ts for how it scrolls, and editor.ts for its keys.
import * as c from 'webcurses';
import { run } from 'webcurses/run';
import { Editor, FILE } from './editor.ts';
import { readInput } from './keys.ts';
import { load } from './storage.ts';

run(async () => {
  // Where the browser allows no storage, the editor still opens, and says so on saving.
  const text = await load(FILE).catch(() => undefined);

  c.initscr();
  // raw passes on Ctrl-C and Ctrl-Z like any other key.
  c.raw();
  c.noecho();
  c.keypad(c.stdscr, true);
  c.mousemask(c.BUTTON1_PRESSED | c.BUTTON4_PRESSED | c.BUTTON5_PRESSED);
  c.mouseinterval(0);

  const editor = new Editor(text);
  while (editor.running) {
    editor.draw();
    for (const input of await readInput()) await editor.handle(input);
  }
});
