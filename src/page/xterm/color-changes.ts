// xterm.js tells its renderers of each changed colour by itself. Each telling costs milliseconds, and a palette is 256.
import type { Terminal } from '@xterm/xterm';
import { aroundPaint } from './around-paint.ts';
import { coreOf } from './core.ts';

interface CoreBrowserTerminal {
  _themeService: ThemeService;
}

interface ThemeService {
  _onChangeColors: Emitter;
}

interface Emitter {
  fire(colors: Colors): void;
}

type Colors = Record<'contrastCache' | 'halfContrastCache', { clear(): void }>;

/** Tells the renderers of changed colours once for each paint. */
export function gatherColorChanges(terminal: Terminal): void {
  const changes = coreOf<CoreBrowserTerminal>(terminal)._themeService._onChangeColors;
  const fire = changes.fire.bind(changes);
  let untold: Colors | undefined;
  changes.fire = (colors) => {
    untold = colors;
    terminal.refresh(0, terminal.rows - 1);
  };
  aroundPaint(terminal, (paint, first, last) => {
    if (untold) {
      // These hold what `minimumContrastRatio` made of the old palette.
      untold.contrastCache.clear();
      untold.halfContrastCache.clear();
      fire(untold);
    }
    untold = undefined;
    paint(first, last);
  });
}
