import entries from 'virtual:api';
import { cpp } from '@codemirror/lang-cpp';
import { fetchScript } from '../assets.ts';
import { help, type Topic } from '../editor/help.ts';
import { crashLine, firstError, firstWarning } from './c-messages.ts';
import { compileC } from './compiler.ts';
import { type BuildContext, hasJspi, type Language, ProgramProblem } from './language.ts';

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

async function compile(code: string, portable: boolean, context: BuildContext) {
  const { wasm, messages } = await compileC(code, portable, context);
  if (!wasm) throw new ProgramProblem(firstError(messages, code));
  return { wasm, warning: firstWarning(messages) };
}

const support = cpp();

export const c: Language = {
  extension: [
    support,
    help(support.language, { topicsAt: ({ name }) => (/String|Comment|Char|Field/.test(name) ? undefined : all) }),
  ],
  async prepare(code, context) {
    const [script, { wasm, warning }] = await Promise.all([
      fetchScript(context.assets, 'playground/c.js'),
      compile(code, !hasJspi(), context),
    ]);
    return { script, job: { wasm }, warning };
  },
  build: async (code, context) => new Blob([(await compile(code, true, context)).wasm], { type: 'application/wasm' }),
  lineOf: ({ message }, code) => crashLine(message, code),
};
