// The type `curses.window`.
import { delwin, stdscr, type WINDOW } from '../../curses/index.ts';
import { byteText } from '../../terminfo/encoding.ts';
import { type Builtin, builtin } from '../api/functions.ts';
import { isStr } from '../api/layout.ts';
import { BuiltinType, type TypeDefinition } from '../api/modules.ts';
import { encode, type Reference, raise, share } from '../api/objects.ts';
import type { PyObject } from '../runtime/exports.ts';
import { c } from '../runtime/pyodide.ts';
import { fail } from './session.ts';

export interface WindowObject {
  readonly object: PyObject;
  readonly win: WINDOW;
  /** A subwindow keeps its parent alive. */
  readonly parent?: Reference;
  /** How a `str` becomes the one byte of a `chtype`. */
  encoding: string;
}

export type Method = Builtin<WindowObject>;

/** {@link builtin}, for a method of windows. */
export const method: <Args extends unknown[]>(...described: Parameters<typeof builtin<Args, WindowObject>>) => Method =
  builtin;

/** The same method, which answers a wrong number of arguments with a fixed message. */
export const withUsage = (usage: string, described: Method): Method => ({ ...described, miscount: () => usage });

export const DEFAULT_ENCODING = 'UTF-8';

export const windowType = new BuiltinType<WindowObject>('_curses.window');

export function wrapWindow(win: WINDOW | null, parent?: WindowObject): Reference {
  if (!win) return fail('curses function returned NULL');
  return windowType.create((object) => ({
    object,
    win,
    parent: parent && share(parent.object),
    encoding: DEFAULT_ENCODING,
  }));
}

export const windowDefinition: Omit<TypeDefinition<WindowObject>, 'methods'> = {
  doc: 'A rectangle of text, with a cursor. Get one from initscr, newwin or newpad.',
  properties: {
    encoding: {
      doc: 'The encoding in which a str stands for a one-byte character.',
      get: ({ encoding }) => encoding,
      set(self, value) {
        if (!value) raise('TypeError', 'encoding may not be deleted');
        if (!isStr(value)) raise('TypeError', 'setting encoding to a non-string');
        [self.encoding] = byteText(encode(value, 'ascii')).split('\0');
      },
    },
  },
  release({ win, parent }) {
    if (win !== stdscr) delwin(win);
    if (parent) c.Py_DecRef(parent.object);
  },
};
