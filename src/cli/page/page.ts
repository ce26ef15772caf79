// The script of the page that `serve` and `build` make. It runs before the element is defined.
import type { CursesTerminalElement } from '../../page/element.ts';

const terminal = document.querySelector('curses-terminal') as CursesTerminalElement;
const again = document.querySelector('button') as HTMLButtonElement;

terminal.autofocus = true;
// Two programs that are both called "main" may share a host, and must not share their saved files.
terminal.setAttribute('persist', new URL('.', location.href).pathname + terminal.getAttribute('persist'));

terminal.addEventListener('exit', () => {
  again.hidden = false;
});

again.addEventListener('click', () => {
  terminal.session?.restart();
  terminal.focus();
  again.hidden = true;
});
