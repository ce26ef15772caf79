// The playground page: the user's own draft, or the program in a link.
import type { CursesPlaygroundElement } from 'webcurses/playground';
import { byId, html } from '../shell/dom.ts';
import { showBench } from './bench.ts';
import { draftIn, type Language, LanguageSwitch } from './language.ts';
import { starter } from './lessons/starters.ts';
import { isLink, readLink, writeLink } from './saved/link.ts';

const SIZE = { rows: 24, cols: 80 };

let bench: CursesPlaygroundElement;
/** The link that is open, or nothing for the user's own draft. */
let openLink: string | undefined;
/** The language of the program on show. */
let language: Language;

const languages = new LanguageSwitch(byId('languages'), () => {
  if (openLink) location.hash = '';
  else openOwnDraft();
  byId('notice').replaceChildren();
});

function notify(kind: 'news' | 'bad', ...content: (Node | string)[]): void {
  byId('notice').replaceChildren(html('div', { class: `notice ${kind}` }, ...content));
}

const complain = (error: Error): void => notify('bad', html('p', {}, error.message));

async function share(): Promise<void> {
  const address = new URL(await writeLink({ ...bench.program, language }), location.href).href;
  const field = html('input', { type: 'url', readonly: '', 'aria-label': 'Link to this program', value: address });
  const copied = await navigator.clipboard?.writeText(address).then(
    () => true,
    () => false,
  );
  notify('news', html('p', {}, copied ? 'Copied. The whole program is in the link.' : 'Copy this link:'), field);
  field.focus();
  field.select();
}

async function download(): Promise<void> {
  const page = await bench.build();
  if (!page) return;
  const href = URL.createObjectURL(page);
  html('a', { href, download: 'program.html' }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Opens the draft that `attributes` names, or `code` if there is no such draft. */
function open(wanted: Language, code: string, attributes: Record<string, string>): void {
  const actions = { Share: () => share().catch(complain), Download: () => download().catch(complain) };
  language = wanted;
  languages.show(language);
  bench = showBench(language, code, { ...SIZE, inspect: '', ...attributes }, actions);
}

function openOwnDraft(): void {
  const { chosen } = languages;
  open(chosen, starter('aquarium', chosen), { draft: draftIn('playground', chosen) });
}

async function follow(): Promise<void> {
  const link = isLink(location.hash) ? location.hash : '';
  // Any other fragment, such as the skip link's, only moves about the page.
  if (link === openLink || (bench && !link && location.hash)) return;
  openLink = link;
  byId('notice').replaceChildren();
  if (!link) return openOwnDraft();
  const program = await readLink(link).catch((error: Error) => error);
  if (link !== openLink) return;
  if (program instanceof Error) {
    complain(program);
    return openOwnDraft();
  }
  // Changes to a link's program are a draft of their own, named after the link's checksum. It never runs unasked.
  open(program.language, program.code, { draft: `link.${link.slice(-12)}`, term: program.term, start: 'edit' });
  notify(
    'news',
    html('p', {}, 'This program came from a link. It does not start until you press Run.'),
    html('a', { href: '#' }, 'Back to my own draft'),
  );
}

addEventListener('hashchange', follow);
follow();
