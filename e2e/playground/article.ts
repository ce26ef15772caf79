// Someone's article, with a playground in each language.
import type { Page } from '@playwright/test';

/** Each says its language, counts keys, and scrolls a log with idlok on. */
export const programs = {
  ts: `import { addstr, getch, idlok, initscr, noecho, cbreak, scrollok } from 'webcurses';
import { run } from 'webcurses/run';
run(async () => {
  const win = initscr(); cbreak(); noecho(); scrollok(win, true); idlok(win, true);
  for (let n: number = 0; ; n++) {
    addstr('\\n' + String(n % 10).repeat(20) + ' ts ' + n);
    if (n >= 5) await getch();
  }
});
`,
  c: `#include <curses.h>
int main(void) {
  initscr(); cbreak(); noecho(); scrollok(stdscr, TRUE); idlok(stdscr, TRUE);
  for (int n = 0; ; n++) {
    addch('\\n');
    for (int i = 0; i < 20; i++) addch('0' + n % 10);
    printw(" c %d", n);
    if (n >= 5) getch();
  }
}
`,
  python: `import curses, itertools
def main(win):
    win.scrollok(True); win.idlok(True)
    for n in itertools.count():
        win.addstr(f"\\n{str(n % 10) * 20} python {n}")
        if n >= 5: win.getch()
curses.wrapper(main)
`,
};

export const escaped = (code: string) => code.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** As a Markdown tool writes it. The element's id is its language. */
export const block = (language: string, attributes = '', code = programs[language]) =>
  `<curses-playground id="${language}" rows="6" cols="32" ${attributes}><pre><code class="language-${language}">${escaped(code)}</code></pre></curses-playground>`;

export const allBlocks = Object.keys(programs)
  .map((language) => block(language))
  .join('');

/** For `serve`. By default the library is the site's copy of what `webcurses assets` writes. */
export const article = (body: string, library = 'dist-site/standalone') => ({
  folders: { '/lib/': library },
  files: {
    '/index.html': `<!doctype html><html lang="en"><title>An article</title>
      <meta name="viewport" content="width=device-width">
      <script type="module" src="lib/playground.js"></script>
      <main><h1>An article</h1>${body}</main>`,
  },
});

/** The paths that the page asks for from now on. */
export function requestsOf(page: Page): string[] {
  const paths: string[] = [];
  page.on('request', (request) => /^http/.test(request.url()) && paths.push(new URL(request.url()).pathname));
  return paths;
}

/** Long enough to load and start a compiler. */
export const SLOW = { timeout: 150_000 };
