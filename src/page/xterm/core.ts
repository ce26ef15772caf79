// This folder holds every use of xterm.js's private members, a file for each workaround. A file declares the members
// that it uses in interfaces named after xterm.js's own classes, and members.test.ts looks each one up there.
import type { WebglAddon as PublicAddon } from '@xterm/addon-webgl';
import type { Terminal as PublicTerminal } from '@xterm/xterm';

interface Terminal {
  _core: unknown;
}

interface WebglAddon {
  _renderer?: unknown;
}

/** The `CoreBrowserTerminal` behind a terminal. */
export const coreOf = <Members>(terminal: PublicTerminal): Members =>
  (terminal as unknown as Terminal)._core as Members;

/** The `WebglRenderer` behind the addon. There is none until a terminal has loaded the addon. */
export const rendererOf = <Members>(addon: PublicAddon): Members =>
  (addon as unknown as WebglAddon)._renderer as Members;
