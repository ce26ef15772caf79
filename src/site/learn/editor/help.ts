// Completion and hover help for the curses API, from its doc comments.
import type { ApiEntry } from 'virtual:api';
import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { closeCompletion, insertCompletionText, pickedCompletion } from '@codemirror/autocomplete';
import { typescriptLanguage } from '@codemirror/lang-javascript';
import { syntaxTree } from '@codemirror/language';
import { type Extension, Prec } from '@codemirror/state';
import {
  activateHover,
  closeHoverTooltips,
  type EditorView,
  hoverTooltip,
  keymap,
  type Tooltip,
} from '@codemirror/view';
import { html } from '../../shell/dom.ts';
import { api } from './api.ts';
import { importEdits } from './imports.ts';

const NOT_NAMES = /String|Comment|RegExp|PropertyName|PropertyDefinition/;

function card({ signature, doc, entry }: ApiEntry): HTMLElement {
  const paragraphs = doc
    .split(/\n{2,}/)
    .map((text) => html('p', {}, ...text.split(/`+/).map((part, n) => (n % 2 ? html('code', {}, part) : part))));
  return html('div', { class: 'api-card' }, html('pre', {}, signature), ...paragraphs, html('small', {}, entry));
}

function insertAndImport(view: EditorView, completion: Completion, from: number, to: number): void {
  view.dispatch({
    ...insertCompletionText(view.state, completion.label, from, to),
    annotations: pickedCompletion.of(completion),
  });
  if (completion.type !== 'type')
    view.dispatch({ changes: importEdits(view.state.doc.toString(), [completion.label]) });
}

const options = [...api.values()].map(
  ([entry]): Completion => ({
    label: entry.name,
    type: entry.kind,
    boost: -entry.name.length,
    info: () => card(entry),
    apply: insertAndImport,
  }),
);

function complete(context: CompletionContext): CompletionResult | null {
  const word = context.matchBefore(/[A-Za-z_]\w*/);
  const node = syntaxTree(context.state).resolveInner(context.pos, -1);
  const isNewName = node.name === 'VariableDefinition' && node.parent?.name !== 'ImportGroup';
  if ((!word && !context.explicit) || isNewName || NOT_NAMES.test(node.name)) return null;
  return { from: word?.from ?? context.pos, options, validFor: /^\w*$/ };
}

function explain({ state }: EditorView, position: number, side: -1 | 1): Tooltip | null {
  const { name, from, to } = syntaxTree(state).resolveInner(position, side);
  const entry = api.get(state.sliceDoc(from, to))?.[0];
  return entry && !NOT_NAMES.test(name) ? { pos: from, end: to, create: () => ({ dom: card(entry) }) } : null;
}

function explainAtCursor(view: EditorView): boolean {
  closeCompletion(view);
  const word = view.state.wordAt(view.state.selection.main.head);
  if (word) activateHover(view, word.from, 1, { until: ({ selection, docChanged }) => docChanged || !!selection });
  return true;
}

function closeHelp(view: EditorView): boolean {
  view.dispatch({ effects: closeHoverTooltips });
  return false;
}

export const help: Extension = [
  typescriptLanguage.data.of({ autocomplete: complete }),
  hoverTooltip(explain),
  Prec.highest(
    keymap.of([
      { key: 'F1', run: explainAtCursor },
      { key: 'Escape', run: closeHelp },
    ]),
  ),
];
