// The page of each app: mounts the program that <main data-app> names.
import { type MountOptions, mount } from 'webcurses/page';
import { byId } from '../shell/dom.ts';
import { look } from '../shell/look.ts';
import { showReadout } from '../shell/readout.ts';

const fontSize = matchMedia('(width < 44rem)').matches ? 13 : 16;

const apps: Record<string, MountOptions> = {
  blocks: {
    worker: () => new Worker(new URL('./blocks/main.ts', import.meta.url), { type: 'module' }),
    rows: 22,
    cols: 43,
    fontSize: 22,
  },
  editor: { worker: () => new Worker(new URL('./editor/main.ts', import.meta.url), { type: 'module' }), fontSize },
  dashboard: {
    worker: () => new Worker(new URL('./dashboard/main.ts', import.meta.url), { type: 'module' }),
    fontSize,
  },
  dungeon: { src: 'dungeon.wasm', assets: 'standalone', persist: 'dungeon', rows: 24, cols: 80, fontSize: 18 },
};

const { app = '' } = byId('main').dataset;
const session = mount(byId('terminal'), { ...look, keyBar: true, label: `The ${app} program`, ...apps[app] });
showReadout(session);

session.addEventListener('exit', ({ detail }) => {
  session.terminal.writeln(`The program ended with code ${detail}.\r\nRestart runs it again.`);
});
byId('restart').addEventListener('click', () => {
  session.restart();
  session.terminal.focus();
});
