// Reads a program's imports, and adds those that it lacks.
import entries, { type ApiEntry } from 'virtual:api';
import { typescriptLanguage } from '@codemirror/lang-javascript';

/** The entry points that a program may import. The others are for pages and for tests. */
export const modules = ['webcurses', 'webcurses/run', 'webcurses/panel', 'webcurses/menu', 'webcurses/form'];

/** What those entry points export, by name. A name that several export is listed for each. */
export const api = new Map<string, ApiEntry[]>();
for (const module of modules) {
  for (const item of entries.filter(({ entry }) => entry === module)) {
    api.set(item.name, [...(api.get(item.name) ?? []), item]);
  }
}

/** A piece of the program's text. */
export interface Piece {
  readonly from: number;
  readonly to: number;
  readonly text: string;
}

export interface Import {
  /** The module's name, without its quotes. */
  readonly module: Piece;
  /** What stands between the braces, if there are any. */
  readonly list?: Piece;
  /** The exports that it asks for. */
  readonly names: readonly Piece[];
}

export interface Outline {
  /** Imports of every form: declarations, `export … from` and `import('…')`. */
  readonly imports: readonly Import[];
  readonly defined: ReadonlySet<string>;
  readonly used: ReadonlySet<string>;
}

const LINE_WIDTH = 60;

export function outline(code: string): Outline {
  const piece = (from: number, to: number): Piece => ({ from, to, text: code.slice(from, to) });
  const found = { imports: [] as Import[], defined: new Set<string>(), used: new Set<string>() };
  typescriptLanguage.parser.parse(code).iterate({
    enter({ name, from, to, node }) {
      const parent = node.parent?.name;
      const isShorthand = parent === 'PatternProperty' && name === 'PropertyName' && node.nextSibling?.name !== ':';
      if (name === 'VariableDefinition' || isShorthand) found.defined.add(code.slice(from, to));
      if (name === 'VariableName' && parent !== 'ImportGroup') found.used.add(code.slice(from, to));

      const isImport = name === 'ImportDeclaration' || name === 'DynamicImport' || node.getChild('from');
      const module = isImport && node.getChild('String');
      if (!module) return;
      const group = node.getChild('ImportGroup');
      const names = [
        ...(group?.getChildren('VariableName') ?? []),
        ...(group?.getChildren('VariableDefinition') ?? []),
      ];
      found.imports.push({
        module: piece(module.from + 1, module.to - 1),
        list: group && !node.getChild('type') ? piece(group.from + 1, group.to - 1) : undefined,
        names: names.filter((name) => name.prevSibling?.name !== 'as').map((name) => piece(name.from, name.to)),
      });
    },
  });
  return found;
}

/** `names` added to the end of an import list, in lines that fit the editor. */
function extend(list: string, names: readonly string[]): string {
  const isTall = list.includes('\n');
  const all = [...list.split(',').map((name) => name.trim()), ...names].filter(Boolean);
  if (!isTall && all.join(', ').length < LINE_WIDTH - 26) return ` ${all.join(', ')} `;
  // A list with comments in it is left as it is, after the new names.
  if (list.includes('/')) return ` ${names.join(', ')},${list}`;
  const lines = [''];
  for (const name of all) {
    if (lines[lines.length - 1].length + name.length > LINE_WIDTH - 6) lines.push('');
    lines[lines.length - 1] += ` ${name},`;
  }
  return `\n ${lines.join('\n ')}\n`;
}

/** The edits that import `wanted`: by default, every name of the API that the program uses and does not define. */
export function importEdits(code: string, wanted?: readonly string[]): { from: number; to: number; insert: string }[] {
  const { imports, defined, used } = outline(code);
  const byModule = new Map<string, string[]>();
  for (const name of wanted ?? used) {
    const homes = api.get(name)?.map(({ entry }) => entry);
    if (!homes || defined.has(name)) continue;
    const home = homes.find((entry) => imports.some(({ module }) => module.text === entry)) ?? homes[0];
    byModule.set(home, [...(byModule.get(home) ?? []), name]);
  }
  return [...byModule].map(([home, names]) => {
    const list = imports.find(({ module, list }) => list && module.text === home)?.list;
    if (list) return { from: list.from, to: list.to, insert: extend(list.text, names) };
    return { from: 0, to: 0, insert: `import {${extend('', names)}} from '${home}';\n` };
  });
}
