// TypeScript and JavaScript. A program becomes a module with every statement still on its line.
import { javascript } from '@codemirror/lang-javascript';
import { transform } from 'sucrase';
import { fetchScript } from '../assets.ts';
import { help, type Topic, type Vocabulary } from '../editor/help.ts';
import { api, type Import, importEdits, modules, outline } from './imports.ts';
import { type Language, lineAt, ProgramProblem } from './language.ts';

const topics = [...api.values()].map(([{ entry, ...item }]): Topic => ({ ...item, home: entry }));

const vocabulary: Vocabulary = {
  topicsAt({ name, parent }) {
    const isNewName = name === 'VariableDefinition' && parent?.name !== 'ImportGroup';
    return isNewName || /String|Comment|RegExp|PropertyName|PropertyDefinition/.test(name) ? undefined : topics;
  },
  afterInserting: ({ name, kind }, code) => (kind === 'type' ? [] : importEdits(code, [name])),
};

/** What is wrong with an import, and where. The browser would refuse it too, but could name no line. */
function faultIn({ module, names }: Import): [message: string, at: number] | undefined {
  if (!modules.includes(module.text))
    return [`“${module.text}” cannot be imported here. A program can import ${modules.join(', ')}.`, module.from];
  for (const { text, from } of names) {
    const homes = api.get(text)?.map(({ entry }) => entry) ?? [];
    const cure = homes.length > 0 ? `Import it from ${homes[0]}.` : 'Check its spelling.';
    if (!homes.includes(module.text)) return [`${module.text} has no “${text}”. ${cure}`, from];
  }
}

function toJavaScript(code: string, typescript: boolean): string {
  try {
    return transform(code, { transforms: typescript ? ['typescript'] : [], disableESTransforms: true }).code;
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    throw new ProgramProblem({ message: `SyntaxError: ${message.replace(/ \(\d+:\d+\)$/, '')}`, line: loc?.line });
  }
}

/** The module's text, cut where the package's address belongs. */
function compile(code: string, typescript: boolean): string[] {
  const text = toJavaScript(code, typescript);
  const pieces: string[] = [];
  let done = 0;
  for (const found of outline(text).imports) {
    const fault = faultIn(found);
    if (fault) throw new ProgramProblem({ message: fault[0], line: lineAt(text, fault[1]) });
    pieces.push(text.slice(done, found.module.from));
    done = found.module.to;
  }
  return [...pieces, text.slice(done)];
}

export function script(typescript: boolean): Language {
  const support = javascript({ typescript });
  return {
    extension: [support, help(support.language, vocabulary)],
    mend: importEdits,
    prepare: async (code, { assets }) => ({
      job: { pieces: compile(code, typescript) },
      script: await fetchScript(assets, 'playground/js.js'),
    }),
    // A module that the browser cannot parse leaves no stack for the worker to read, but the error itself has the line.
    lineOf: ({ message, stack, line }) => (!stack && message.startsWith('SyntaxError') ? line : undefined),
  };
}
