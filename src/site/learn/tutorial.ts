// The tutorial page. The address's fragment names the lesson.
import type { CursesPlaygroundElement } from 'webcurses/playground';
import { byId, html } from '../shell/dom.ts';
import { showBench } from './bench.ts';
import { draftIn, LANGUAGES, type Language, LanguageSwitch } from './language.ts';
import { lessons, parts } from './lessons/index.ts';
import type { Lesson } from './lessons/lesson.ts';
import { solution, starter } from './lessons/starters.ts';
import { showProse } from './prose.ts';
import { writeLink } from './saved/link.ts';
import { isSolved } from './saved/progress.ts';

const draftName = ({ id }: Lesson): string => `lesson.${id}`;
const solved = new Set(lessons.filter((lesson) => isSolved(draftName(lesson))));

let lesson: Lesson;
/** The chosen language, or TypeScript if that one does not have the lesson. */
let language: Language;
let bench: CursesPlaygroundElement;

const languages = new LanguageSwitch(byId('languages'), () => open(lesson));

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
    location.href = `playground.html${await writeLink({ ...bench.program, language })}`;
  } catch (error) {
    showVerdict('failed', (error as Error).message);
  }
}

function open(chosen: Lesson): void {
  lesson = chosen;
  language = lesson.solutions[languages.chosen] ? languages.chosen : 'ts';
  document.title = `${lesson.title} · webcurses tutorial`;
  byId('position').textContent = `Lesson ${lessons.indexOf(lesson) + 1} of ${lessons.length}`;
  byId('title').textContent = lesson.title;
  for (const part of ['text', 'task', 'hint'] as const) showProse(byId(part), lesson[part], language);
  if (language !== languages.chosen) {
    const lack = `${LANGUAGES[languages.chosen]}'s curses has no ${lesson.label.toLowerCase()}, so this lesson is in TypeScript. It is also in C.`;
    byId('text').prepend(html('p', { class: 'notice' }, lack));
  }
  byId('reading').scrollTop = 0;
  byId('help').removeAttribute('open');
  byId('contents').removeAttribute('open');
  showContents();
  showPager();
  showVerdict('');

  const { id, compare = [], baud = 0 } = lesson;
  const size = { rows: 12, cols: compare.length > 0 ? 36 : 56 };
  const attributes = { ...size, compare: compare.join(' '), baud, draft: draftIn(draftName(lesson), language) };
  bench = showBench(language, starter(id, language), attributes, { 'Open in playground': openInPlayground });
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
byId('solve').addEventListener('click', () => bench.replace(solution(lesson, language)));
// The lesson that is open raises no `hashchange`.
byId('lessons').addEventListener('click', () => byId('contents').removeAttribute('open'));
addEventListener('hashchange', () => {
  const chosen = location.hash === '' ? lessons[0] : named();
  if (!chosen || chosen === lesson) return;
  open(chosen);
  byId('title').focus({ preventScroll: true });
  scrollTo(0, 0);
});
open(named() ?? lessons[0]);
