// Curses as a C program imports it. table/ lists the imports, and lib/ holds the C that calls them.
import type { Imports, Machine } from '../runtime/machine.ts';
import { dumpImports } from './binding/dumps.ts';
import { inputImports } from './binding/input.ts';
import { panelImports } from './binding/panel.ts';
import { readImports } from './binding/reads.ts';
import { screenImports } from './binding/screens.ts';
import { State } from './binding/state.ts';
import { styleImports } from './binding/styles.ts';
import { terminfoImports } from './binding/terminfo.ts';
import { textImports } from './binding/text.ts';
import { wideImports } from './binding/wide.ts';
import { windowImports } from './binding/windows.ts';

const DRAWING = [windowImports, textImports, wideImports, styleImports];
const TERMINAL = [screenImports, dumpImports, readImports, inputImports, terminfoImports];

/** The imports by module. Menus and forms are a quarter of the engine, so they are loaded only if they are `wanted`. */
export async function cursesImports(machine: Machine, wanted: ReadonlySet<string>): Promise<Record<string, Imports>> {
  const state = new State(machine);
  const [menu, form] = await Promise.all([
    wanted.has('menu_1') && import('./binding/menu.ts'),
    wanted.has('form_1') && import('./binding/form.ts'),
  ]);
  return {
    curses_1: Object.assign({}, ...[...DRAWING, ...TERMINAL].map((imports) => imports(state))),
    panel_1: panelImports(state),
    ...(menu && { menu_1: menu.menuImports(state) }),
    ...(form && { form_1: form.formImports(state) }),
  };
}
