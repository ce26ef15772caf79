// A playground that is in use: an editor, the terminals that its program runs on, and their controls.
import { attachSheet } from '../page/sheets.ts';
import type { ProgramError } from '../process/failure.ts';
import { button, html } from './dom.ts';
import { selfContainedPage } from './download.ts';
import { loadDraft, saveDraft } from './draft.ts';
import editorStyles from './editor/editor.css?inline';
import { Editor } from './editor/editor.ts';
import syntaxStyles from './editor/syntax.css?inline';
import type { Exercise, Verdict } from './exercise.ts';
import type { BuildContext, Language, Problem } from './languages/language.ts';
import { Notices } from './notices.ts';
import { Output } from './output.ts';
import type { Program } from './program.ts';
import { HAS_ERROR, type Run } from './run.ts';
import { openSandbox } from './sandbox.ts';
import type { Settings } from './settings.ts';
import { judge, notYet } from './trial.ts';
import inspectorStyles from './wire/inspector.css?inline';
import styles from './workbench.css?inline';

export { loadLanguage } from './languages/language.ts';

const KEYS = 'Ctrl-Enter runs · Ctrl-Space completes · F1 explains a name';

export interface WorkbenchOptions extends Settings {
  /** The author's code. */
  readonly code: string;
  readonly checkButton: HTMLElement;
  raise(type: 'change' | 'run' | 'verdict', detail?: Verdict): void;
}

export class Workbench {
  private readonly options: WorkbenchOptions;
  private readonly language: Language;
  private readonly editor: Editor;
  private readonly output: Output;
  private readonly removeStyles: () => void;
  private readonly notices = new Notices();
  private readonly runButton = button('Run', () => this.runInView(), { class: 'primary' });
  /** Until a run has been asked for once, nothing else starts the program: it may be a stranger's. */
  private hasRun = false;
  private solved: boolean;
  /** Counts runs, builds and stops, so that what finishes after the next has begun is dropped. */
  private turn = 0;
  private stopper = new AbortController();

  constructor(parent: HTMLElement, options: WorkbenchOptions, language: Language) {
    const { draft, warning } = options.draft === undefined ? {} : loadDraft(options.draft);
    this.options = options;
    this.language = language;
    this.solved = draft?.solved ?? false;
    this.output = new Output(
      { ...options, term: draft?.term ?? options.term },
      {
        goToLine: (line) => this.editor.goTo(line),
        change: (select) => {
          if (select === this.output.term) this.changed();
          if (this.hasRun) this.run();
        },
      },
    );
    const toolbar = html(
      'div',
      { class: 'toolbar', part: 'toolbar' },
      this.runButton,
      button('Stop', () => this.stop()),
      button('Reset', () => this.replace(options.code)),
      options.checkButton,
      html('slot', { name: 'actions' }),
    );
    const editor = html('div', { class: 'editor', part: 'editor' });
    const keys = html('p', { class: 'keys', part: 'keys' }, KEYS);
    const code = html('div', { class: 'code', part: 'code' }, toolbar, this.notices.element, editor, keys);
    const classes = options.compare.length > 0 ? 'workbench pair' : 'workbench';
    parent.replaceChildren(html('div', { class: classes, part: 'workbench' }, code, this.output.element));
    this.removeStyles = attachSheet(parent, styles + editorStyles + syntaxStyles + inspectorStyles);
    this.editor = new Editor(editor, draft?.code ?? options.code, language.extension, {
      run: () => this.run(),
      change: () => {
        this.notices.offerUndo();
        this.changed();
      },
    });
    this.notices.warnOfStorage(warning);
  }

  get program(): Program {
    return { code: this.editor.code, term: this.output.term.value };
  }

  focus(pressed: 'Run' | 'Edit' | 'Check'): void {
    if (pressed === 'Edit') this.editor.goTo(1);
    else (pressed === 'Run' ? this.runButton : this.options.checkButton).focus();
  }

  /** Starts the program afresh. Gives no run if it has an error, or if something else was asked for meanwhile. */
  run(isCheck = false): Promise<Run | undefined> {
    this.hasRun = true;
    this.output.stop();
    this.notices.showVerdict();
    this.options.raise('run');
    return this.attempt(async (code, context, isCurrent) => {
      const [{ warning, ...launch }] = await Promise.all([this.language.prepare(code, context), openSandbox()]);
      if (!isCurrent()) return undefined;
      this.report(warning, 'warning');
      const program = { launch, lineOf: (error: ProgramError) => this.language.lineOf(error, code) };
      return this.output.start(program, isCheck, ({ problem }) => problem && this.report(problem));
    });
  }

  build(): Promise<Blob | undefined> {
    return this.attempt(async (code, context) => {
      const { script, job } = await this.language.prepare(code, { ...context, portable: true });
      const { rows, cols } = this.options;
      return selfContainedPage({ script, job }, context.assets, { term: this.program.term, rows, cols });
    });
  }

  /** Runs the program on the author's profile, at full speed. */
  async check(exercise: Exercise): Promise<Verdict | undefined> {
    this.output.term.value = this.options.term;
    const starting = this.run(true);
    const { turn } = this;
    this.notices.showVerdict({ message: 'Trying your program…' });
    const run = await starting;
    const verdict = run ? await judge(run, exercise) : notYet(HAS_ERROR);
    if (turn !== this.turn) return undefined;
    this.solved ||= verdict.passed;
    if (verdict.passed) this.save();
    this.notices.showVerdict(verdict);
    this.options.raise('verdict', verdict);
    return verdict;
  }

  /** Puts other code in the editor, and runs it if the last was run. The old code is on offer until the next edit. */
  replace(code: string): void {
    const before = this.editor.code;
    this.editor.replace(code);
    this.report();
    if (this.hasRun) this.run();
    if (before === this.editor.code) return;
    this.notices.offerUndo(() => {
      this.replace(before);
      this.notices.offerUndo();
      this.editor.goTo(1);
    });
  }

  dispose(): void {
    this.turn++;
    this.output.dispose();
    this.editor.dispose();
    this.removeStyles();
  }

  /** Does slow work on the code, with its progress and any error on show. */
  private async attempt<Result>(
    work: (code: string, context: BuildContext, isCurrent: () => boolean) => Promise<Result>,
  ): Promise<Result | undefined> {
    const turn = ++this.turn;
    const isCurrent = (): boolean => turn === this.turn;
    this.editor.edit(this.language.mend?.(this.editor.code));
    this.report();
    const context: BuildContext = {
      assets: this.options.assets,
      signal: this.stopper.signal,
      portable: false,
      progress: (step, share) => isCurrent() && this.notices.showProgress(step, share),
    };
    try {
      return await work(this.editor.code, context, isCurrent);
    } catch (error) {
      if (isCurrent()) this.report(error as Problem);
    } finally {
      context.progress('');
    }
  }

  /** On a narrow page the terminal lies below the editor. */
  private async runInView(): Promise<void> {
    const isBelow = (): boolean => this.output.element.offsetTop > this.runButton.offsetTop + 100;
    if ((await this.run()) && isBelow()) this.output.element.scrollIntoView({ block: 'nearest' });
  }

  private stop(): void {
    this.turn++;
    this.stopper.abort();
    this.stopper = new AbortController();
    this.notices.showProgress('');
    this.notices.showVerdict();
    this.output.stop();
  }

  private changed(): void {
    this.save();
    this.options.raise('change');
  }

  private save(): void {
    const { draft } = this.options;
    if (draft !== undefined) this.notices.warnOfStorage(saveDraft(draft, { ...this.program, solved: this.solved }));
  }

  private report(problem?: Problem, kind: 'error' | 'warning' = 'error'): void {
    this.editor.mark(problem, kind);
    this.notices.showProblem(problem, kind, (line) => this.editor.goTo(line));
  }
}
