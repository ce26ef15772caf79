// Completion and hover help for the curses API, from its doc comments.
import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { closeCompletion, insertCompletionText, pickedCompletion } from '@codemirror/autocomplete';
import { type Language, syntaxTree } from '@codemirror/language';
import { type ChangeSpec, type EditorState, type Extension, Prec } from '@codemirror/state';
import {
  activateHover,
  closeHoverTooltips,
  type EditorView,
  hoverTooltip,
  keymap,
  type Tooltip,
} from '@codemirror/view';
import { html } from '../dom.ts';

/** A name of the API, as one language has it. */
export interface Topic {
  readonly name: string;
  readonly kind: string;
  readonly signature: string;
  /** Markdown. */
  readonly doc: string;
  /** Its module or its header. */
  readonly home: string;
}

type SyntaxNode = ReturnType<typeof syntaxTree>['topNode'];

export interface Vocabulary {
  /** What a word may be, given its node and the text before it on its line. Undefined where no name belongs. */
  topicsAt(node: SyntaxNode, before: string): readonly Topic[] | undefined;
  /** Further edits that a completion calls for. */
  afterInserting?(topic: Topic, code: string): ChangeSpec;
}

function card({ signature, doc, home }: Topic): HTMLElement {
  const paragraphs = doc
    .split(/\n{2,}/)
    .map((text) => html('p', {}, ...text.split(/`+/).map((part, n) => (n % 2 ? html('code', {}, part) : part))));
  return html('div', { class: 'api-card' }, html('pre', {}, signature), ...paragraphs, html('small', {}, home));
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

const textBefore = (state: EditorState, at: number): string => state.sliceDoc(state.doc.lineAt(at).from, at);

export function help(language: Language, { topicsAt, afterInserting }: Vocabulary): Extension {
  const completionOf = (topic: Topic): Completion => ({
    label: topic.name,
    type: topic.kind,
    boost: -topic.name.length,
    info: () => card(topic),
    apply(view, completion, from, to) {
      const annotations = pickedCompletion.of(completion);
      view.dispatch({ ...insertCompletionText(view.state, topic.name, from, to), annotations });
      if (afterInserting) view.dispatch({ changes: afterInserting(topic, view.state.doc.toString()) });
    },
  });

  function complete(context: CompletionContext): CompletionResult | null {
    const { state, pos, explicit } = context;
    const from = context.matchBefore(/\b[A-Za-z_]\w*/)?.from ?? pos;
    const topics = topicsAt(syntaxTree(state).resolveInner(pos, -1), textBefore(state, from));
    return topics && (from < pos || explicit) ? { from, options: topics.map(completionOf), validFor: /^\w*$/ } : null;
  }

  function explain({ state }: EditorView, position: number, side: -1 | 1): Tooltip | null {
    const node = syntaxTree(state).resolveInner(position, side);
    const word = state.sliceDoc(node.from, node.to);
    const topic = topicsAt(node, textBefore(state, node.from))?.find(({ name }) => name === word);
    return topic ? { pos: node.from, end: node.to, create: () => ({ dom: card(topic) }) } : null;
  }

  const keys = [
    { key: 'F1', run: explainAtCursor },
    { key: 'Escape', run: closeHelp },
  ];
  return [language.data.of({ autocomplete: complete }), hoverTooltip(explain), Prec.highest(keymap.of(keys))];
}
