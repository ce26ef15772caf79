import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { screen } from '../site/terminal.ts';
import { expect } from '../support/fixtures.ts';
import { addFolder, execute, test } from './project.ts';

/** Each counts the keys that it has ever had, in a file. */
const programs = {
  'count.c': {
    peers: ['@yowasp/clang', 'binaryen'],
    files: {
      'count.c': `#include <curses.h>
        int main(void) {
          int count = 0;
          FILE *file = fopen("count", "r");
          if (file) fscanf(file, "%d", &count);
          for (initscr(), cbreak();; fclose(file)) {
            mvprintw(0, 0, "Keys: %d.", count);
            getch();
            fprintf(file = fopen("count", "w"), "%d", ++count);
          }
        }`,
    },
  },
  'count.py': {
    peers: ['pyodide'],
    files: {
      'store.py': `from pathlib import Path\nfile = Path('count')`,
      'count.py': `import curses, store
def main(screen):
    count = int(store.file.read_text()) if store.file.exists() else 0
    while True:
        screen.addstr(0, 0, f'Keys: {count}.')
        screen.getch()
        count += 1
        store.file.write_text(str(count))
curses.wrapper(main)`,
    },
  },
};

const webcurses = (folder, ...args) => execute(folder, join(folder, '../node_modules/.bin/webcurses'), ...args);

for (const [name, { peers, files }] of Object.entries(programs)) {
  test(`build ${name} asks for its packages, then makes a page that keeps its file`, async ({
    page,
    serve,
    fromTarball,
  }) => {
    const folder = addFolder(fromTarball, files);
    await expect(webcurses(folder, 'build', name)).rejects.toThrow(
      new RegExp(`npm install .*${peers.join('@.* ')}@\\d`),
    );
    for (const peer of peers) {
      mkdirSync(dirname(join(folder, 'node_modules', peer)), { recursive: true });
      symlinkSync(resolve('node_modules', peer), join(folder, 'node_modules', peer), 'junction');
    }
    await webcurses(folder, 'build', name);

    const built = join(folder, 'dist');
    const origin = await serve({ folders: { '/one/': built, '/two/': built } });
    const shows = (text) => expect(screen(page)).toContainText(text, { timeout: 60_000 });
    await page.goto(`${origin}/one/`);
    await shows('Keys: 0.');
    await page.keyboard.type('ab');
    await expect.poll(() => savedCount(page)).toBe('2');
    await page.reload();
    await shows('Keys: 2.');
    await page.goto(`${origin}/two/`);
    await shows('Keys: 0.');
  });
}

const savedCount = (page) =>
  page.evaluate(async () => {
    const files = await document.querySelector('curses-terminal').session.savedFiles();
    return new TextDecoder().decode(files.count);
  });
