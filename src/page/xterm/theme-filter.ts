// xterm.js raises no event for a new theme, and with one forgets the colours that the program has set.
import type { ITheme, Terminal } from '@xterm/xterm';
import { coreOf } from './core.ts';

interface CoreBrowserTerminal {
  _themeService: ThemeService;
}

interface ThemeService {
  colors: { ansi: unknown[] };
  _restoreColors: { ansi: unknown[] };
  _setTheme(theme?: ITheme | null): void;
}

/**
 * Has xterm.js show what `filter` makes of each theme, while `options.theme` stays as it was given. Returns "filter the
 * present theme".
 */
export function filterThemes(terminal: Terminal, filter: (theme: ITheme) => ITheme): () => void {
  const service = coreOf<CoreBrowserTerminal>(terminal)._themeService;
  const setTheme = service._setTheme.bind(service);
  service._setTheme = (theme) => {
    const [shown, themed] = [service.colors.ansi, service._restoreColors.ansi];
    setTheme(filter(theme ?? {}));
    shown.forEach((color, index) => {
      if (color !== themed[index]) service.colors.ansi[index] = color;
    });
  };
  return () => service._setTheme(terminal.options.theme);
}
