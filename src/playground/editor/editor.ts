// The code editor. Tab indents nothing, so that it always leads out; Ctrl-] and Ctrl-[ indent.
import { acceptCompletion, autocompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import type { ChangeSpec, Extension, Line } from '@codemirror/state';
import { EditorView, highlightActiveLine, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import type { Problem } from '../languages/language.ts';

export class Editor {
  private readonly view: EditorView;

  constructor(parent: HTMLElement, code: string, language: Extension, on: { change(): void; run(): void }) {
    const run = (): boolean => {
      on.run();
      return true;
    };
    // Seen from outside a shadow root this is no text field, so a page's shortcuts would act on what is typed.
    for (const type of ['keydown', 'keypress', 'keyup'])
      parent.addEventListener(type, (event) => event.stopPropagation());
    this.view = new EditorView({
      parent,
      doc: code,
      extensions: [
        keymap.of([
          { key: 'Mod-Enter', run },
          { key: 'Tab', run: acceptCompletion },
        ]),
        keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
        language,
        syntaxHighlighting(classHighlighter),
        autocompletion({ icons: false }),
        lineNumbers(),
        history(),
        indentOnInput(),
        bracketMatching(),
        closeBrackets(),
        highlightActiveLine(),
        highlightSpecialChars(),
        EditorView.contentAttributes.of({ 'aria-label': 'Program', tabindex: '0' }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && on.change()),
      ],
    });
  }

  get code(): string {
    return this.view.state.doc.toString();
  }

  /** Replaces the program, in a step that can be undone. */
  replace(code: string): void {
    const changes = { from: 0, to: this.view.state.doc.length, insert: code };
    this.view.dispatch({ changes, annotations: isolateHistory.of('full') });
  }

  edit(changes?: ChangeSpec): void {
    this.view.dispatch({ changes });
  }

  /** Underlines the line of `problem`, or without one takes the underline away. */
  mark(problem: Problem | undefined, severity: 'error' | 'warning'): void {
    const line = problem?.line ? this.line(problem.line) : undefined;
    const from = line ? line.to - line.text.trimStart().length : 0;
    const marks = problem && line ? [{ from, to: line.to, severity, message: problem.message }] : [];
    this.view.dispatch(setDiagnostics(this.view.state, marks));
  }

  /** Puts the cursor on a line, and the keyboard in the editor. */
  goTo(number: number): void {
    this.view.dispatch({ selection: { anchor: this.line(number).to }, scrollIntoView: true });
    this.view.focus();
  }

  dispose(): void {
    this.view.destroy();
  }

  private line(number: number): Line {
    const { doc } = this.view.state;
    return doc.line(Math.max(1, Math.min(number, doc.lines)));
  }
}
