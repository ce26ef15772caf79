// What the playground has to say to its reader, between the buttons and the code.
import type { Progress } from './assets.ts';
import { button, html, notice } from './dom.ts';
import type { Verdict } from './exercise.ts';
import type { Problem } from './languages/language.ts';

export class Notices {
  private readonly storage = html('div', { role: 'alert' });
  private readonly offer = html('div', { role: 'status' });
  private readonly problem = html('div', { role: 'alert' });
  private readonly verdict = html('div', { role: 'status', part: 'verdict' });
  private readonly step = html('span');
  private readonly bar = html('progress', { 'aria-label': 'Preparing the program' });
  private readonly waiting = html('p', { class: 'notice waiting', hidden: '' }, this.step, this.bar);
  readonly element = html('div', {}, this.storage, this.offer, this.problem, this.verdict, this.waiting);

  warnOfStorage(text?: string): void {
    if (text && this.storage.textContent !== text) this.storage.replaceChildren(notice('bad', text));
  }

  offerUndo(undo?: () => void): void {
    this.offer.replaceChildren(
      undo ? notice('', 'The code was replaced.', button('Undo', undo, { class: 'link' })) : '',
    );
  }

  showProblem(problem: Problem | undefined, kind: 'error' | 'warning', goToLine: (line: number) => void): void {
    const line = problem?.line;
    const link = line !== undefined && button(`Line ${line}`, () => goToLine(line), { class: 'link' });
    const classes = kind === 'error' ? 'bad problem' : 'warning';
    this.problem.replaceChildren(problem ? notice(classes, link, html('samp', {}, problem.message)) : '');
  }

  /** Without `passed`, the check is still going on. */
  showVerdict(verdict?: Partial<Verdict>): void {
    const kind = verdict?.passed === undefined ? '' : verdict.passed ? 'good' : 'bad';
    this.verdict.replaceChildren(verdict ? notice(`verdict ${kind}`, verdict.message) : '');
  }

  /** An empty step takes the bar away. */
  readonly showProgress: Progress = (step, share) => {
    this.waiting.hidden = !step;
    this.step.textContent = step;
    if (share === undefined) this.bar.removeAttribute('value');
    else this.bar.value = share;
  };
}
