// Finds the browsers to test in: from a setting, then on PATH, and for Chromium also in an npm package.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { LaunchOptions } from '@playwright/test';

function find(setting: string, commands: string[], installed: string[] = []): string | undefined {
  const chosen = process.env[setting];
  if (chosen && !existsSync(chosen)) throw new Error(`${setting} names ${chosen}, which does not exist.`);
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  return chosen || [...onPath, ...installed].find((path) => existsSync(path));
}

export function findFirefox(): string | undefined {
  return find(
    'FIREFOX_PATH',
    ['firefox-esr', 'firefox'],
    ['/Applications/Firefox.app/Contents/MacOS/firefox', 'C:\\Program Files\\Mozilla Firefox\\firefox.exe'],
  );
}

/** A headless shell goes before the whole browser, which spends as much on each test's window as on its page. */
async function findChromium(): Promise<string> {
  const shell = find('CHROMIUM_PATH', ['chromium-headless-shell', 'chrome-headless-shell']);
  if (shell) return shell;
  if (process.platform === 'linux' && process.arch === 'x64') {
    return (await import('@sparticuz/chromium')).default.executablePath();
  }
  const browser = find(
    'CHROMIUM_PATH',
    ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'],
    [
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    ],
  );
  if (!browser) throw new Error('No Chromium or Chrome was found. Install one, or set CHROMIUM_PATH.');
  return browser;
}

export async function chromiumLaunchOptions(): Promise<LaunchOptions> {
  return { executablePath: await findChromium() };
}
