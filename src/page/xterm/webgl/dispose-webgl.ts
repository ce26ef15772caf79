// When it is disposed of, the WebGL addon forgets its timer for a blinking cursor, which then holds the terminal.
import type { WebglAddon } from '@xterm/addon-webgl';
import type { IDisposable } from '@xterm/xterm';
import { rendererOf } from '../core.ts';

interface WebglRenderer {
  _cursorBlinkStateManager: IDisposable;
}

/** Disposes of the addon and of that timer. */
export function disposeWebgl(addon: WebglAddon): void {
  rendererOf<WebglRenderer | undefined>(addon)?._cursorBlinkStateManager.dispose();
  addon.dispose();
}
