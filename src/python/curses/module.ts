// The module `_curses`.
import { KEY_F } from '../../curses/index.ts';
import type { System } from '../../process/system.ts';
import { toUtf8 } from '../../terminfo/encoding.ts';
import { type ModuleDefinition, namedTuple, newException } from '../api/modules.ts';
import { setAttributes, share } from '../api/objects.ts';
import { colorFunctions } from './colors.ts';
import { constants } from './constants.ts';
import { drawing } from './drawing.ts';
import { geometry } from './geometry.ts';
import { keyboardFunctions } from './keyboard.ts';
import { reading } from './reading.ts';
import { screenFunctions } from './screens.ts';
import { session } from './session.ts';
import { settings } from './settings.ts';
import { terminfoFunctions } from './terminfo.ts';
import { windowDefinition, windowType } from './window.ts';

/** The constants that are there from the start. `initscr` and `start_color` add the rest. */
const CONSTANTS = /^(A_|BUTTON|COLOR_(?!PAIRS)|KEY_(?!CODE_YES)|(OK|ERR|ALL_MOUSE_EVENTS|REPORT_MOUSE_POSITION)$)/;
const FUNCTION_KEYS = 64;

/** CPython's number for its binding, and the release of ncurses that the engine follows. */
const VERSION = '2.2';
const NCURSES = { major: 6, minor: 4, patch: 20221231 };

export const windowMethods = { ...drawing, ...settings, ...geometry, ...reading };

export function cursesModule(system: System): ModuleDefinition {
  session.done.clear();
  return {
    name: '_curses',
    doc: 'The binding of curses. Programs import the package curses instead.',
    functions: { ...screenFunctions(system), ...keyboardFunctions, ...colorFunctions, ...terminfoFunctions(system) },
    fill(module, stack) {
      session.error = newException('_curses.error', 'A call of curses has failed.');
      windowType.define(stack, { ...windowDefinition, methods: windowMethods });
      setAttributes(module, {
        ...constants(CONSTANTS),
        ...Object.fromEntries(Array.from({ length: FUNCTION_KEYS }, (_, n) => [`KEY_F${n}`, KEY_F(n)])),
        error: share(session.error),
        window: share(windowType.type),
        version: toUtf8(VERSION),
        __version__: toUtf8(VERSION),
        ncurses_version: namedTuple('curses.ncurses_version', 'The release of ncurses that is followed.', NCURSES),
      });
    },
  };
}
