// The wire inspector: steps through a run's frames, and says what each one sent and did.
import { button, html, some } from '../dom.ts';
import type { Sequence } from '../exercise.ts';
import { decode, spell } from './decode.ts';
import type { Frame } from './history.ts';
import { drawOverlay } from './overlay.ts';
import type { Place } from './picture.ts';
import type { Recording } from './recording.ts';

/** How many sequences are listed at a time. A frame can hold tens of thousands. */
const PAGE = 200;

/** A run, as far as the inspector needs it. */
export interface Subject {
  readonly recording: Recording;
  /** The element that exactly covers the terminal's cells. */
  readonly cells: Element | null | undefined;
}

const place = (at?: Place): string => (at ? `${at.y}, ${at.x}` : 'none');

function listed({ source, name, label, meaning }: Sequence): HTMLElement {
  const cells = [html('samp', {}, spell(source)), label, meaning || some([...source].length, 'character')];
  return html('tr', { class: name === 'text' ? 'text' : 'control' }, ...cells.map((text) => html('td', {}, text)));
}

export class Inspector {
  readonly element: HTMLDetailsElement;
  private readonly slider = html('input', { type: 'range', 'aria-label': 'Frame', min: 0, max: 0 });
  private readonly live = button('Live', () => this.hold(undefined), { title: 'Follow the newest frame' });
  private readonly facts = html('div', { class: 'facts' });
  private readonly list = html('tbody');
  private readonly goToLine: (line: number) => void;
  private subject?: Subject;
  /** The frame that the user has stepped to. Without one, the newest is shown. */
  private held?: Frame;
  private listedFrame?: Frame;
  private overlay?: SVGElement;

  constructor(goToLine: (line: number) => void) {
    this.goToLine = goToLine;
    const headings = ['Bytes', 'Capability', 'Meaning'].map((text) => html('th', { scope: 'col' }, text));
    this.element = html(
      'details',
      { class: 'inspector', part: 'inspector' },
      html('summary', {}, 'Wire inspector'),
      html(
        'div',
        { class: 'stepper' },
        button('<', () => this.step(-1), { 'aria-label': 'Previous frame' }),
        this.slider,
        button('>', () => this.step(1), { 'aria-label': 'Next frame' }),
        this.live,
      ),
      this.facts,
      html(
        'div',
        { class: 'sequences', tabindex: 0, role: 'group', 'aria-label': 'What the frame sent' },
        html('table', {}, html('thead', {}, html('tr', {}, ...headings)), this.list),
      ),
    );
    this.slider.addEventListener('input', () =>
      this.hold(this.subject?.recording.history.nearest(this.slider.valueAsNumber)),
    );
    this.element.addEventListener('toggle', () => this.hold(undefined));
  }

  watch(subject: Subject): void {
    this.subject = subject;
    this.hold(undefined);
  }

  /** Stays on `frame`, or without one follows the newest. */
  hold(frame: Frame | undefined): void {
    this.held = frame;
    // Announcing every frame of a running program would drown a screen reader.
    this.facts.setAttribute('aria-live', frame ? 'polite' : 'off');
    this.live.setAttribute('aria-pressed', String(!frame));
    this.render();
  }

  render(): void {
    this.overlay?.remove();
    if (!this.element.open) return;
    const frame = this.held ?? this.subject?.recording.history.newest;
    if (!this.subject || !frame) {
      this.facts.replaceChildren(html('p', {}, 'Nothing has been sent yet.'));
      this.list.replaceChildren();
      return;
    }
    const {
      recording: { history, term },
      cells,
    } = this.subject;
    const [oldest, newest] = [history.frames[0].number, history.newest?.number];
    Object.assign(this.slider, { min: oldest, max: newest, value: frame.number });
    this.overlay = drawOverlay(frame, frame === this.held);
    cells?.append(this.overlay);
    if (frame === this.listedFrame) return;
    this.listedFrame = frame;
    this.describe(frame);
    this.list.replaceChildren();
    this.extendList(decode(frame.output, term, frame.screen.rows));
  }

  private step(by: number): void {
    const history = this.subject?.recording.history;
    this.hold(history?.nearest(((this.held ?? history.newest)?.number ?? 0) + by));
  }

  private describe({ number, bytes, writes, changes, screen, cause: { call, line, cursor } }: Frame): void {
    const changed = changes.reduce((sum, { length }) => sum + length, 0);
    const key = (kind: string, text: string): HTMLElement => html('li', { class: kind }, text);
    this.facts.replaceChildren(
      html(
        'p',
        {},
        html('strong', {}, `Frame ${number}`),
        `: ${some(bytes, 'byte')}${writes > 1 ? ` in ${some(writes, 'update')}, the last` : ''}${call ? ` from ${call}` : ''}`,
        line !== undefined && ', ',
        line !== undefined && button(`line ${line}`, () => this.goToLine(line), { class: 'link' }),
      ),
      html(
        'ul',
        {},
        key('changed', `${some(changed, 'cell')} changed`),
        key('window-cursor', `Window's cursor: ${place(cursor)}`),
        key('terminal-cursor', `Terminal's cursor: ${place(screen.cursor)}${screen.cursor.visible ? '' : ', hidden'}`),
      ),
    );
  }

  private extendList(sequences: readonly Sequence[]): void {
    this.list.append(...sequences.slice(0, PAGE).map(listed));
    const rest = sequences.slice(PAGE);
    if (rest.length === 0) return;
    const showMore = (): void => {
      this.list.closest('div')?.focus({ preventScroll: true });
      row.remove();
      this.extendList(rest);
    };
    const more = button(`${some(rest.length, 'more sequence')}…`, showMore, { class: 'link' });
    const row = this.list.appendChild(html('tr', {}, html('td', { colspan: 3 }, more)));
  }
}
