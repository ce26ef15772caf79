import entries from 'virtual:api';
import { cpp } from '@codemirror/lang-cpp';
import { fetchScript } from '../assets.ts';
import { help, type Topic } from '../editor/help.ts';
import { crashLine, firstError, firstWarning } from './c-messages.ts';
import { compileC } from './compiler.ts';
import { type Language, ProgramProblem } from './language.ts';

const HEADERS: Record<string, string | undefined> = {
  webcurses: 'curses.h',
  'webcurses/panel': 'panel.h',
  'webcurses/menu': 'menu.h',
  'webcurses/form': 'form.h',
};

const topics = new Map<string, Topic>();
for (const { name, kind, entry, doc, c: form } of entries) {
  const signature = kind === 'constant' || kind === 'variable' ? name : form;
  const header = HEADERS[entry];
  if (header && signature && !topics.has(name)) topics.set(name, { name, kind, signature, doc, home: `<${header}>` });
}
const all = [...topics.values()];

const support = cpp();

export const c: Language = {
  extension: [
    support,
    help(support.language, { topicsAt: ({ name }) => (/String|Comment|Char|Field/.test(name) ? undefined : all) }),
  ],
  async prepare(code, context) {
    const [script, { wasm, messages }] = await Promise.all([
      fetchScript(context.assets, 'playground/c.js'),
      compileC(code, context.portable || !('Suspending' in WebAssembly), context),
    ]);
    if (!wasm) throw new ProgramProblem(firstError(messages, code));
    return { script, job: { wasm }, warning: firstWarning(messages) };
  },
  lineOf: ({ message }, code) => crashLine(message, code),
};
