// The tutorial page. The address's fragment names the lesson.
import entries from 'virtual:api';
import type { CursesPlaygroundElement } from 'webcurses/playground';
import { loadDraft } from '../../playground/draft.ts';
import { byId, html } from '../shell/dom.ts';
import { showBench } from './bench.ts';
import { lessons, parts } from './lessons/index.ts';
import type { Lesson } from './lessons/lesson.ts';
import { writeLink } from './saved/link.ts';

const api = new Set(entries.map(({ name }) => name));

const draftName = ({ id }: Lesson): string => `lesson.${id}`;
const solved = new Set(lessons.filter((lesson) => loadDraft(draftName(lesson)).draft?.solved));

let lesson: Lesson;
let bench: CursesPlaygroundElement;

/** Shows a lesson's own HTML, with the API's names linked to the reference. */
function showProse(id: string, markup: string): void {
  byId(id).innerHTML = markup;
  for (const code of byId(id).querySelectorAll('code')) {
    const name = code.textContent;
    if (api.has(name)) code.replaceChildren(html('a', { href: `reference.html#${name}` }, name));
  }
}

function showContents(): void {
  const item = (each: Lesson): HTMLElement => {
    const link = html('a', { href: `#${each.id}`, 'aria-current': each === lesson ? 'page' : 'false' }, each.label);
    if (solved.has(each)) link.append(html('span', { class: 'tick', role: 'img', 'aria-label': 'solved' }, '✓'));
    return html('li', { value: lessons.indexOf(each) + 1 }, link);
  };
  byId('lessons').replaceChildren(
    ...parts.map((part) =>
      html('div', {}, html('p', { class: 'label' }, part.title), html('ol', {}, ...part.lessons.map(item))),
    ),
  );
  byId('progress').textContent = `${solved.size} of ${lessons.length} solved`;
}

function showPager(): void {
  const [previous, next] = [-1, 1].map((by) => lessons[lessons.indexOf(lesson) + by]);
  const link = (href: string, rel: string, text: string): HTMLElement =>
    html('a', { class: 'button', href, rel }, text);
  byId('pager').replaceChildren(
    previous ? link(`#${previous.id}`, 'prev', `← ${previous.title}`) : html('span'),
    next ? link(`#${next.id}`, 'next', `${next.title} →`) : link('playground.html', 'next', 'The playground →'),
  );
}

function showVerdict(state: '' | 'checking' | 'passed' | 'failed', text = ''): void {
  byId('exercise').dataset.state = state;
  byId('verdict').textContent = text;
}

async function openInPlayground(): Promise<void> {
  try {
    location.href = `playground.html${await writeLink(bench.program)}`;
  } catch (error) {
    showVerdict('failed', (error as Error).message);
  }
}

function open(chosen: Lesson): void {
  lesson = chosen;
  document.title = `${lesson.title} · webcurses tutorial`;
  byId('position').textContent = `Tutorial · lesson ${lessons.indexOf(lesson) + 1} of ${lessons.length}`;
  byId('title').textContent = lesson.title;
  for (const part of ['text', 'task', 'hint'] as const) showProse(part, lesson[part]);
  byId('help').removeAttribute('open');
  byId('contents').toggleAttribute('open', matchMedia('(width >= 60rem)').matches);
  showContents();
  showPager();
  showVerdict('');

  const { starter, compare = [], baud = 0 } = lesson;
  const size = { rows: 12, cols: compare.length > 0 ? 36 : 56 };
  const attributes = { ...size, compare: compare.join(' '), baud, draft: draftName(lesson), start: 'run' };
  bench = showBench(starter, attributes, { 'Open in playground': openInPlayground });
  bench.addEventListener('run', () => showVerdict(''));
}

async function check(): Promise<void> {
  bench.addEventListener('run', () => showVerdict('checking', 'Trying your program…'), { once: true });
  const verdict = await bench.check(lesson.check);
  if (!verdict) return;
  if (!verdict.passed) return showVerdict('failed', verdict.message);
  solved.add(lesson);
  showContents();
  showVerdict('passed', solved.size === lessons.length ? 'Solved, and that was the last one. Well done!' : 'Solved!');
}

const named = (): Lesson | undefined => lessons.find(({ id }) => location.hash === `#${id}`);

byId('check').addEventListener('click', check);
byId('solve').addEventListener('click', () =>
  bench.replace(lesson.solution.reduce((code, [before, after]) => code.replace(before, after), lesson.starter)),
);
addEventListener('hashchange', () => {
  const chosen = location.hash === '' ? lessons[0] : named();
  if (!chosen || chosen === lesson) return;
  open(chosen);
  byId('title').focus({ preventScroll: true });
  scrollTo(0, 0);
});
open(named() ?? lessons[0]);
