// The module `_curses_panel`.
import { ERR } from '../../curses/index.ts';
import * as panels from '../../panel/index.ts';
import { anything, int } from '../api/converters.ts';
import { type Builtin, type Builtins, builtin, counted, type Miscount } from '../api/functions.ts';
import { BuiltinType, type ModuleDefinition, newException } from '../api/modules.ts';
import { importModule, type Reference, raise, setAttributes, share } from '../api/objects.ts';
import type { PyObject } from '../runtime/exports.ts';
import { c } from '../runtime/pyodide.ts';
import { after } from './session.ts';
import { type WindowObject, windowType } from './window.ts';

interface PanelObject {
  readonly object: PyObject;
  readonly panel: panels.PANEL;
  /** The objects that the panel keeps alive. */
  readonly held: { window: PyObject; userptr: PyObject };
}

const VERSION = '2.1';

const panelType = new BuiltinType<PanelObject>('_curses_panel.panel');
let error: PyObject;

function check(status: number, name: string): void {
  if (status === ERR) raise(error, `${name}() returned ERR`);
}

function hold({ held }: PanelObject, what: keyof PanelObject['held'], object: PyObject): void {
  const before = held[what];
  held[what] = object;
  c.Py_IncRef(object);
  c.Py_DecRef(before);
}

function newPanel({ win, object: window }: WindowObject): Reference {
  const panel = panels.new_panel(win) ?? raise(error, 'curses function returned NULL');
  return panelType.create((object) => {
    const self = { object, panel, held: { window: share(window).object, userptr: 0 } };
    panels.set_panel_userptr(panel, self);
    return self;
  });
}

function objectOf(panel: panels.PANEL | null): Reference | null {
  const self = panels.panel_userptr<PanelObject>(panel);
  return self && share(self.object);
}

function miscount({ name, most, given }: Miscount): string {
  if (most === 0) return `${name}() takes no arguments`;
  const wanted = given > most ? `at most ${counted(most)}` : `exactly ${counted(most, 'positional argument')}`;
  return `${name}() takes ${wanted} (${given} given)`;
}

/** A method that can fail. CPython has other words for a wrong number of arguments to these. */
const fallible = <Args extends unknown[]>(
  ...described: Parameters<typeof builtin<Args, PanelObject>>
): Builtin<PanelObject> => ({
  ...builtin(...described),
  miscount,
});

const mover = (name: string, doc: string, move: typeof panels.top_panel): Builtin<PanelObject> =>
  fallible('', [], doc, function () {
    check(move(this.panel), name);
  });

export const panelMethods: Builtins<PanelObject> = {
  top: mover('top', 'Put the panel above all the others.', panels.top_panel),
  bottom: mover('bottom', 'Put the panel below all the others.', panels.bottom_panel),
  hide: mover('hide', 'Take the panel out of the stack.', panels.hide_panel),
  show: mover('show', 'Put a hidden panel back, on top.', panels.show_panel),
  hidden: builtin('', [], 'Say whether the panel is hidden.', function () {
    return panels.panel_hidden(this.panel);
  }),
  above: builtin('', [], 'Return the next panel up, or None.', function () {
    return objectOf(panels.panel_above(this.panel));
  }),
  below: builtin('', [], 'Return the next panel down, or None.', function () {
    return objectOf(panels.panel_below(this.panel));
  }),
  move: fallible('y, x', [int, int], 'Move the panel on the screen.', function (y, x) {
    check(panels.move_panel(this.panel, y, x), 'move_panel');
  }),
  window: builtin('', [], "Return the panel's window.", function () {
    return share(this.held.window);
  }),
  replace: fallible('win', [windowType.converter], 'Give the panel another window.', function ({ win, object }) {
    check(panels.replace_panel(this.panel, win), 'replace_panel');
    hold(this, 'window', object);
  }),
  set_userptr: fallible('obj', [anything], 'Keep any object with the panel.', function (object) {
    hold(this, 'userptr', object);
  }),
  userptr: fallible('', [], 'Return the object from set_userptr.', function () {
    return this.held.userptr ? share(this.held.userptr) : raise(error, 'no userptr set');
  }),
};

function release({ panel, held }: PanelObject): void {
  panels.del_panel(panel);
  c.Py_DecRef(held.userptr);
  c.Py_DecRef(held.window);
}

export const panelModule: ModuleDefinition = {
  name: '_curses_panel',
  doc: 'The binding of panels. Programs import curses.panel instead.',
  functions: after(['initscr'], {
    new_panel: builtin(
      'win',
      [windowType.converter],
      'Return a panel for a window. It lasts while it is referred to.',
      newPanel,
    ),
    top_panel: builtin('', [], 'Return the highest panel, or None.', () => objectOf(panels.panel_below(null))),
    bottom_panel: builtin('', [], 'Return the lowest panel, or None.', () => objectOf(panels.panel_above(null))),
    update_panels: builtin('', [], 'Prepare the stack of panels for the next doupdate.', panels.update_panels),
  }),
  fill(module, stack) {
    c.Py_DecRef(importModule('_curses'));
    error = newException('_curses_panel.error', 'A call on a panel has failed.');
    panelType.define(stack, {
      doc: 'A window with a place in a stack. Get one from new_panel.',
      methods: panelMethods,
      release,
    });
    setAttributes(module, {
      error: share(error),
      panel: share(panelType.type),
      version: VERSION,
      __version__: VERSION,
    });
  },
};
