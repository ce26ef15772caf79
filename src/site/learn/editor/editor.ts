// The code editor. Tab indents nothing, so that it always leads out; Ctrl-] and Ctrl-[ indent.
import { acceptCompletion, autocompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import type { Line } from '@codemirror/state';
import { EditorView, highlightActiveLine, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import type { Problem } from '../sandbox/compile.ts';
import { help } from './help.ts';
import { importEdits } from './imports.ts';
import './editor.css';

export class Editor {
  private readonly view: EditorView;

  constructor(parent: HTMLElement, code: string, on: { change(): void; run(): void }) {
    const run = (): boolean => {
      on.run();
      return true;
    };
    this.view = new EditorView({
      parent,
      doc: code,
      extensions: [
        keymap.of([
          { key: 'Mod-Enter', run },
          { key: 'Tab', run: acceptCompletion },
        ]),
        keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
        javascript({ typescript: true }),
        syntaxHighlighting(classHighlighter),
        help,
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

  addMissingImports(): void {
    this.view.dispatch({ changes: importEdits(this.code) });
  }

  /** Underlines the line of `problem`, or without one takes the underline away. */
  mark(problem?: Problem): void {
    const line = problem?.line ? this.line(problem.line) : undefined;
    const from = line ? line.to - line.text.trimStart().length : 0;
    const marks = problem && line ? [{ from, to: line.to, severity: 'error', message: problem.message } as const] : [];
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
