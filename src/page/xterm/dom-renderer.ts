// xterm.js makes a DOM renderer when it opens, and another if the WebGL addon gives up. It raises no event for either.
import type { Terminal } from '@xterm/xterm';
import { coreOf } from './core.ts';

interface CoreBrowserTerminal {
  _createRenderer(): unknown;
}

/** Gives `listener` each `DomRenderer` that the terminal makes from now on, before it has painted. */
export function onDomRenderer<Members>(terminal: Terminal, listener: (renderer: Members) => void): void {
  const core = coreOf<CoreBrowserTerminal>(terminal);
  const create = core._createRenderer.bind(core);
  core._createRenderer = () => {
    const renderer = create();
    listener(renderer as Members);
    return renderer;
  };
}
