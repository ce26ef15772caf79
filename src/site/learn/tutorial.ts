// The tutorial page. The address's fragment names the lesson.
import { button, byId, html } from '../shell/dom.ts';
import { api } from './editor/api.ts';
import { lessons, parts } from './lessons/index.ts';
import type { Lesson } from './lessons/lesson.ts';
import { loadDraft, saveDraft } from './saved/draft.ts';
import { writeLink } from './saved/link.ts';
import { terms } from './saved/program.ts';
import { startTrial } from './trial.ts';
import { Workbench } from './workbench.ts';

const draftName = ({ id }: Lesson): string => `lesson.${id}`;
const solved = new Set(lessons.filter((lesson) => loadDraft(draftName(lesson)).draft?.solved));

let lesson: Lesson;
let bench: Workbench;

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

function save(): void {
  const warning = saveDraft(draftName(lesson), { ...bench.program, solved: solved.has(lesson) });
  if (warning) bench.warn(warning);
}

async function openInPlayground(): Promise<void> {
  try {
    location.href = `playground.html${await writeLink(bench.program)}`;
  } catch (error) {
    bench.warn((error as Error).message);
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

  const { draft, warning } = loadDraft(draftName(lesson));
  bench?.dispose();
  bench = new Workbench(byId('workbench'), {
    program: draft ?? { code: lesson.starter, term: terms[0] },
    rows: 12,
    cols: lesson.compare ? 36 : 56,
    compare: lesson.compare,
    baud: lesson.baud,
    actions: [button('Reset', () => bench.replace(lesson.starter)), button('Open in playground', openInPlayground)],
    onChange: save,
    onRun: () => showVerdict(''),
  });
  if (warning) bench.warn(warning);
  bench.run();
}

async function check(): Promise<void> {
  const run = bench.runForCheck();
  if (!run) return showVerdict('failed', 'Not yet. The program has an error, which is shown with the code.');
  showVerdict('checking', 'Trying your program…');
  const complaint = await startTrial(run)
    .then(lesson.check)
    .catch((error: Error) => error.message);
  if (run.disposed) return;
  if (complaint) return showVerdict('failed', `Not yet. ${complaint}`);
  solved.add(lesson);
  save();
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
