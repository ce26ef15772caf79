import { openFolder } from '../process/folder.ts';
import { type Language, systemOf } from '../process/system.ts';
import { runInWorker } from './host.ts';
import { Loading } from './loading.ts';
import { post } from './tty.ts';

/**
 * Runs a C or Python program in this worker, with the files that the page gives it and keeps for it. `checkBrowser` may
 * throw before anything is fetched.
 */
export function runLanguage(name: string, language: Language, checkBrowser?: () => void): void {
  runInWorker(async (process, { files, saved }) => {
    checkBrowser?.();
    const { download, progress } = new Loading(process.host.tty);
    process.atEnd.push(() => progress(null));
    const folder = await openFolder({
      files,
      saved,
      download,
      store: (changes) => saved && post({ curses: 'save', changes }),
    });
    return language(systemOf(process, { name, folder, download, progress }));
  }, true);
}
