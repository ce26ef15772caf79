// The terminal or pair of terminals that a program runs on, and their settings.
import { html } from './dom.ts';
import { Pane } from './pane.ts';
import { terms } from './program.ts';
import type { Ending, Run, Setup } from './run.ts';
import type { Settings } from './settings.ts';
import type { Option } from './workers/notes.ts';

const SPEEDS = [0, 38400, 9600, 2400, 1200, 300];

function choice<T>(values: readonly T[], chosen: T, label: (value: T) => string = String): HTMLSelectElement {
  const select = html('select', {}, ...values.map((value) => html('option', { value: String(value) }, label(value))));
  select.value = String(chosen);
  return select;
}

const field = (name: string, select: HTMLElement): HTMLElement => html('label', {}, html('span', {}, name), select);

export class Output {
  readonly element: HTMLElement;
  readonly term: HTMLSelectElement;
  private readonly settings: Settings;
  private readonly baud: HTMLSelectElement;
  private readonly option: HTMLSelectElement;
  /** The last one runs the program as it is written. */
  private readonly panes: Pane[];

  constructor(settings: Settings, on: { change(select: unknown): void; goToLine(line: number): void }) {
    const { term, baud, compare } = settings;
    this.settings = settings;
    this.term = choice<string>(terms, term);
    this.baud = choice([...new Set([...SPEEDS, baud])], baud, (speed) => (speed ? `${speed} baud` : 'no limit'));
    this.option = choice(compare, compare[0]);
    this.panes = Array.from({ length: compare.length > 0 ? 2 : 1 }, () => new Pane(settings, on.goToLine));
    this.titlePanes();
    const toolbar = html(
      'div',
      { class: 'toolbar settings', part: 'toolbar' },
      compare.length > 1 && field('Option', this.option),
      field('Profile', this.term),
      field('Speed', this.baud),
    );
    toolbar.addEventListener('change', ({ target }) => {
      this.titlePanes();
      on.change(target);
    });
    const panes = html('div', { class: 'panes' }, ...this.panes.map(({ element }) => element));
    this.element = html('div', { class: 'output', part: 'output' }, toolbar, panes);
  }

  /** Gives the run that takes the program as it is written. A check runs at full speed. */
  start(program: Pick<Setup, 'launch' | 'lineOf'>, isCheck: boolean, onEnd: (ending: Ending) => void): Run {
    const { rows, cols } = this.settings;
    const baud = (!isCheck && Number(this.baud.value)) || undefined;
    const setup = { ...program, rows, cols, baud, term: this.term.value, inStep: this.panes.length > 1 };
    const runs = this.panes.map((pane) =>
      pane.start({ ...setup, heldOff: pane === this.panes.at(-1) ? undefined : (this.option.value as Option) }, onEnd),
    );
    if (runs.length > 1) runs[0].shareInputWith(runs[1]);
    return runs[runs.length - 1];
  }

  stop(): void {
    for (const { run } of this.panes) run?.stop();
  }

  dispose(): void {
    for (const { run } of this.panes) run?.dispose();
  }

  private titlePanes(): void {
    const option = this.option.value;
    const titles = !option ? ['Terminal'] : option === 'nl' ? ['nonl', 'nl'] : [`${option} off`, `${option} on`];
    for (const [n, pane] of this.panes.entries()) pane.setTitle(titles[n]);
  }
}
