// An editor, the terminal or pair of terminals that its program runs on, and their controls.
import { button, html } from '../shell/dom.ts';
import { Editor } from './editor/editor.ts';
import { Pane } from './pane.ts';
import type { Ending, Run } from './run.ts';
import { type Compiled, compile, type Problem } from './sandbox/compile.ts';
import type { Option } from './sandbox/notes.ts';
import { type Program, terms } from './saved/program.ts';
import './workbench.css';

const SPEEDS = [0, 38400, 9600, 2400, 1200, 300];

export interface WorkbenchOptions {
  readonly program: Program;
  readonly rows: number;
  readonly cols: number;
  /** Adds a second terminal, on which one of these options is held off. */
  readonly compare?: readonly Option[];
  readonly baud?: number;
  /** Whether the inspector starts open. */
  readonly inspect?: boolean;
  /** Buttons to go after Run and Stop. */
  readonly actions: readonly HTMLElement[];
  /** Called when the code or the profile has changed. */
  onChange(): void;
  onRun?(): void;
}

function choice<T>(values: readonly T[], chosen: T, label: (value: T) => string = String): HTMLSelectElement {
  const select = html('select', {}, ...values.map((value) => html('option', { value: String(value) }, label(value))));
  select.value = String(chosen);
  return select;
}

export class Workbench {
  private readonly options: WorkbenchOptions;
  private readonly editor: Editor;
  /** The last one runs the program as it is written. */
  private readonly panes: Pane[];
  private readonly term: HTMLSelectElement;
  private readonly baud: HTMLSelectElement;
  private readonly option?: HTMLSelectElement;
  /** Until Run has been asked for once, nothing else starts the program: it may be a stranger's. */
  private hasRun = false;
  private readonly problem = html('div', { role: 'alert' });
  private readonly offer = html('div', { role: 'status' });
  private readonly warning = html('div', { role: 'alert' });

  constructor(parent: HTMLElement, options: WorkbenchOptions) {
    const { program, compare } = options;
    this.options = options;
    this.term = choice<string>(terms, program.term);
    this.baud = choice(SPEEDS, options.baud ?? 0, (speed) => (speed ? `${speed} baud` : 'no limit'));
    this.option = compare && choice(compare, compare[0]);
    this.panes = Array.from({ length: compare ? 2 : 1 }, () => new Pane(options, (line) => this.editor.goTo(line)));
    this.titlePanes();

    const field = (name: string, select: HTMLElement): HTMLElement => html('label', {}, html('span', {}, name), select);
    const settings = html(
      'div',
      { class: 'toolbar settings' },
      this.option && this.option.length > 1 && field('Option', this.option),
      field('Profile', this.term),
      field('Speed', this.baud),
    );
    settings.addEventListener('change', ({ target }) => {
      if (target === this.term) options.onChange();
      if (this.hasRun) this.run();
    });
    const runInView = (): void => {
      // On a narrow page the terminal lies below the editor.
      if (this.run() && matchMedia('(width < 60rem)').matches) settings.scrollIntoView();
    };
    const controls = [button('Run', runInView, { class: 'primary' }), button('Stop', () => this.stop())];
    const editor = html('div', { class: 'editor' });
    const keys = html('p', { class: 'keys' }, 'Ctrl-Enter runs · Ctrl-Space completes · F1 explains a name');
    const panes = html('div', { class: 'panes' }, ...this.panes.map(({ element }) => element));
    const toolbar = html('div', { class: 'toolbar' }, ...controls, ...options.actions);
    parent.replaceChildren(
      html(
        'div',
        { class: compare ? 'workbench pair' : 'workbench' },
        html('section', { 'aria-label': 'Code' }, toolbar, this.warning, this.offer, this.problem, editor, keys),
        html('section', { 'aria-label': 'Output', class: 'output' }, settings, panes),
      ),
    );
    const change = (): void => {
      this.offer.replaceChildren();
      options.onChange();
    };
    this.editor = new Editor(editor, program.code, { change, run: () => this.run() });
  }

  get program(): Program {
    return { code: this.editor.code, term: this.term.value };
  }

  /** The program ready to run, or nothing if it has an error, which is then on show. */
  compile(): Compiled | undefined {
    this.editor.addMissingImports();
    const result = compile(this.editor.code);
    this.report('message' in result ? result : undefined);
    return 'message' in result ? undefined : result;
  }

  /** Starts the program afresh, and gives the run that takes it as it is written. */
  run(baud = Number(this.baud.value)): Run | undefined {
    this.hasRun = true;
    this.options.onRun?.();
    this.titlePanes();
    const compiled = this.compile();
    if (!compiled) return void this.stop();
    const { rows, cols, compare } = this.options;
    const setup = { compiled, rows, cols, term: this.term.value, baud: baud || undefined, inStep: !!compare };
    const onEnd = ({ problem }: Ending): void => problem && this.report(problem);
    const runs = this.panes.map((pane) =>
      pane.start({ ...setup, heldOff: pane === this.panes.at(-1) ? undefined : (this.option?.value as Option) }, onEnd),
    );
    if (runs.length > 1) runs[0].shareInputWith(runs[1]);
    return runs.at(-1);
  }

  /** As {@link run}, at full speed and on the profile that exercises are written for. */
  runForCheck(): Run | undefined {
    this.term.value = terms[0];
    return this.run(0);
  }

  /** Puts other code in the editor, and runs it if the last was run. The old code is on offer until the next edit. */
  replace(code: string): void {
    const before = this.editor.code;
    this.editor.replace(code);
    this.report();
    if (this.hasRun) this.run();
    if (before === this.editor.code) return;
    const undo = (): void => {
      this.replace(before);
      this.offer.replaceChildren();
      this.editor.goTo(1);
    };
    this.offer.replaceChildren(
      html('p', { class: 'notice' }, 'The code was replaced.', button('Undo', undo, { class: 'link' })),
    );
  }

  warn(text: string): void {
    if (this.warning.textContent !== text) this.warning.replaceChildren(html('p', { class: 'notice bad' }, text));
  }

  dispose(): void {
    for (const { run } of this.panes) run?.dispose();
    this.editor.dispose();
  }

  private stop(): void {
    for (const { run } of this.panes) run?.stop();
  }

  private titlePanes(): void {
    const option = this.option?.value;
    const titles = !option ? ['Terminal'] : option === 'nl' ? ['nonl', 'nl'] : [`${option} off`, `${option} on`];
    for (const [n, pane] of this.panes.entries()) pane.setTitle(titles[n]);
  }

  private report(problem?: Problem): void {
    this.editor.mark(problem);
    if (!problem) {
      this.problem.replaceChildren();
      return;
    }
    const { line, message } = problem;
    const link = line !== undefined && button(`Line ${line}`, () => this.editor.goTo(line), { class: 'link' });
    this.problem.replaceChildren(html('p', { class: 'notice bad problem' }, link, html('samp', {}, message)));
  }
}
