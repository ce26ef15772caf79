// What an author has asked for, in the element's attributes.
import { type LanguageName, languageOf } from './block.ts';
import { terms } from './program.ts';
import { OPTIONS, type Option } from './workers/notes.ts';

export const ATTRIBUTES = [
  'language',
  'assets',
  'term',
  'rows',
  'cols',
  'baud',
  'inspect',
  'compare',
  'draft',
  'start',
];

export interface Settings {
  readonly language: LanguageName;
  /** The folder that `webcurses assets` wrote. */
  readonly assets: URL;
  readonly term: string;
  readonly rows: number;
  readonly cols: number;
  /** 0 for no limit. */
  readonly baud: number;
  readonly inspect: boolean;
  /** With any of these there is a second terminal, on which one of them is held off. */
  readonly compare: readonly Option[];
  readonly draft?: string;
  readonly start?: 'edit' | 'run';
}

/** Throws an error that names an attribute which cannot be used. `script` is the URL of the element's own module. */
export function readSettings(host: Element, script: string): Settings {
  const given = (name: string): string | undefined => host.getAttribute(name) ?? undefined;

  function refuse(name: string, wanted: string, found = given(name)): never {
    const instead = found === undefined ? '' : `, not "${found}"`;
    throw new Error(`The attribute ${name} of <curses-playground> must be ${wanted}${instead}.`);
  }

  function whole(name: string, usual: number, least: number, most: number): number {
    const value = Number(given(name) ?? usual);
    const fits = Number.isInteger(value) && value >= least && value <= most;
    return fits ? value : refuse(name, `a whole number from ${least} to ${most}`);
  }

  function among<Value extends string>(name: string, values: readonly Value[], word?: string): Value | undefined {
    return word
      ? (values.find((value) => value === word) ?? refuse(name, `one of ${values.join(', ')}`, word))
      : undefined;
  }

  const folder = given('assets')?.replace(/([^/])$/, '$1/');
  const compare = given('compare')?.split(/[\s,]+/) ?? [];
  return {
    language: languageOf(host) ?? refuse('language', 'ts, js, c or python, unless the block has such a class'),
    assets: folder === undefined ? new URL(script.replace(/[^/]*$/, '')) : new URL(folder || './', document.baseURI),
    term: among('term', terms, given('term')) ?? terms[0],
    rows: whole('rows', 24, 1, 1000),
    cols: whole('cols', 80, 2, 1000),
    baud: whole('baud', 0, 0, 10_000_000),
    inspect: host.hasAttribute('inspect'),
    compare: compare.flatMap((word) => among('compare', OPTIONS, word) ?? []),
    draft: given('draft'),
    start: among('start', ['edit', 'run'], given('start')),
  };
}
