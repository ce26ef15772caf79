// The programs for the panel, menu and form libraries, as functions that make them.
import * as curses from 'webcurses';
import * as form from 'webcurses/form';
import * as menu from 'webcurses/menu';
import * as panel from 'webcurses/panel';
import { formProgram } from './form-program.mjs';
import { randomForm } from './form-random.mjs';
import { formScenarios } from './form-scenarios.mjs';
import { randomMenu, randomPanels } from './menu-panel-random.mjs';
import { menuPanelScenarios } from './menu-panel-scenarios.mjs';

export const modules = { '.': curses, './panel': panel, './menu': menu, './form': form };

export const scenarios = Object.fromEntries([
  ...Object.entries(menuPanelScenarios).map(([title, program]) => [title, () => program]),
  ...Object.entries(formScenarios).map(([title, write]) => [`form: ${title}`, () => formProgram(write)]),
]);

/** For each family, the program of a seed. They range over the whole of a library's calls. */
export const libraryFamilies = {
  'panel-calls': (seed) => randomPanels(seed - 1),
  'menu-calls': (seed) => randomMenu(seed - 1),
  'form-calls': (seed) => formProgram(randomForm(seed)),
};

/** How many seeds of each family are recorded, from 1 on. */
export const SEEDS = { 'panel-calls': 40, 'menu-calls': 40, 'form-calls': 100 };
