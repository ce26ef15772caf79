// Runs public/hello.js, the program of the page's two embed lines, in the site's colours.
import { mount } from 'webcurses/page';
import { byId } from '../shell/dom.ts';
import { look } from '../shell/look.ts';
import { showReadout } from '../shell/readout.ts';

const session = mount(byId('terminal'), { ...look, src: 'hello.js', label: 'A window over moving waves' });
showReadout(session);

function pauseIfAsked(): void {
  if (matchMedia('(prefers-reduced-motion: reduce)').matches) session.send('p');
}
pauseIfAsked();

// There is no other way to start it again after Ctrl-C.
session.addEventListener('exit', ({ detail }) => {
  if (detail !== 130) return;
  session.restart();
  pauseIfAsked();
});
