// Reads a code block as Markdown tools write it, before or after a highlighter has been over it.

export type LanguageName = 'ts' | 'js' | 'c' | 'python';

const LANGUAGES = new Map<string, LanguageName>([
  ['ts', 'ts'],
  ['typescript', 'ts'],
  ['js', 'js'],
  ['javascript', 'js'],
  ['mjs', 'js'],
  ['c', 'c'],
  ['python', 'python'],
  ['python3', 'python'],
  ['py', 'python'],
]);

/** What highlighters add that is not code: line numbers, and their own controls. */
const TRIMMINGS = `button, style, script, [aria-hidden="true"], .gutter, .lineno, .linenos, .linenumber, .ln, .lnt,
  .line-numbers-rows, .hljs-ln-numbers, .rouge-gutter`;
/** Some of them wrap each line, and leave its end to a stylesheet. */
const LINES = 'div, tr, li, .line, .code-line, .token-line';

const endsLine = (node: Node | null): boolean =>
  node?.nodeName === 'BR' || (node instanceof Text && node.data.startsWith('\n'));

function textOf(node: Node): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || node.matches(TRIMMINGS)) return '';
  if (node.nodeName === 'BR') return '\n';
  const text = Array.from(node.childNodes, textOf).join('');
  const lacksEnd = node.matches(LINES) && !text.endsWith('\n') && !endsLine(node.nextSibling);
  return lacksEnd ? `${text}\n` : text;
}

/** Where line numbers have a block of their own, the code is in the last. */
function findBlock(host: Element): Element | undefined {
  const pre = [...host.querySelectorAll('pre')].at(-1);
  return pre?.querySelector(':scope > code') ?? pre;
}

export function codeIn(host: Element): string {
  const block = findBlock(host);
  return block ? textOf(block) : '';
}

/** The language that the attribute names, or else the block or what is around it. */
export function languageOf(host: Element): LanguageName | undefined {
  const given = host.getAttribute('language');
  if (given !== null) return LANGUAGES.get(given.toLowerCase());
  for (let element = findBlock(host); element && element !== host; element = element.parentElement ?? undefined) {
    const words = [element.getAttribute('data-language'), element.getAttribute('data-lang'), ...element.classList];
    const names = words.map((word) => word?.toLowerCase().replace(/^(language|lang|highlight(-source)?)-/, ''));
    const found = names.map((name) => LANGUAGES.get(name ?? '')).find(Boolean);
    if (found) return found;
  }
}
