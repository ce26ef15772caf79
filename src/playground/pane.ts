// One terminal in its bezel, with its byte count and its inspector.
import { html, some } from './dom.ts';
import { type Ending, Run, type Setup } from './run.ts';
import { Inspector } from './wire/inspector.ts';

export class Pane {
  readonly element: HTMLElement;
  run?: Run;
  private readonly title = html('strong');
  private readonly state = html('span', { class: 'state', role: 'status' }, 'Not started');
  private readonly count = html('span', { class: 'count' });
  private readonly host: HTMLElement;
  private readonly inspector: Inspector;
  private isRenderDue = false;

  constructor(options: { rows: number; cols: number; inspect?: boolean }, goToLine: (line: number) => void) {
    this.host = html('div', { class: 'host' });
    for (const size of ['rows', 'cols'] as const) this.host.style.setProperty(`--${size}`, `${options[size]}`);
    this.inspector = new Inspector(goToLine);
    this.inspector.element.open = options.inspect ?? false;
    this.element = html(
      'div',
      { class: 'pane', role: 'group' },
      html(
        'div',
        { class: 'screen', part: 'screen' },
        html('div', { class: 'caption' }, this.title, this.state, this.count),
        this.host,
      ),
      this.inspector.element,
    );
  }

  setTitle(title: string): void {
    this.title.textContent = title;
    this.element.setAttribute('aria-label', title);
  }

  start(setup: Setup, onEnd: (ending: Ending) => void): Run {
    this.run?.dispose();
    const run = new Run(this.host, setup, {
      frame: () => this.renderSoon(),
      end: (ending) => {
        this.state.textContent = ending.summary;
        onEnd(ending);
      },
    });
    run.terminal.onKey(() => this.inspector.hold(undefined));
    this.run = run;
    this.state.textContent = 'Running';
    this.inspector.watch(run);
    this.renderSoon();
    return run;
  }

  private renderSoon(): void {
    if (this.isRenderDue) return;
    this.isRenderDue = true;
    requestAnimationFrame(() => {
      this.isRenderDue = false;
      this.count.textContent = some(this.run?.recording.history.totalBytes ?? 0, 'byte');
      this.inspector.render();
    });
  }
}
