// Finds the browsers to test in: from a setting, then on PATH, and for Chromium also among Debian's packages.
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { LaunchOptions } from '@playwright/test';
import { unpackDebianPackage } from './debian.ts';

function onPath(commands: string[]): string[] {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command)));
}

function find(setting: string, commands: string[], installed: string[] = []): string | undefined {
  const chosen = process.env[setting];
  if (chosen && !existsSync(chosen)) throw new Error(`${setting} names ${chosen}, which does not exist.`);
  return chosen || [...onPath(commands), ...installed].find(existsSync);
}

export function findFirefox(): string | undefined {
  return find(
    'FIREFOX_PATH',
    ['firefox-esr', 'firefox'],
    ['/Applications/Firefox.app/Contents/MacOS/firefox', 'C:\\Program Files\\Mozilla Firefox\\firefox.exe'],
  );
}

/** WebKitGTK's driver and the small browser that it drives, which needs `xvfb-run` for a display. */
export function findWebKit(): { driver: string; browser: string } | undefined {
  const driver = find('WEBKIT_DRIVER_PATH', ['WebKitWebDriver']);
  if (!driver || !onPath(['xvfb-run']).some(existsSync)) return undefined;
  const libraries = ['/usr/libexec', ...readdirSync('/usr/lib').map((name) => `/usr/lib/${name}`)];
  const installed = libraries.map((folder) => `${folder}/webkit2gtk-4.1/MiniBrowser`);
  const browser = find('WEBKIT_PATH', [], installed);
  return browser ? { driver, browser } : undefined;
}

/** A headless shell goes before the whole browser, which spends as much on each test's window as on its page. */
function findChromium(): LaunchOptions {
  const executablePath = find(
    'CHROMIUM_PATH',
    [
      'chromium-headless-shell',
      'chrome-headless-shell',
      'chromium',
      'chromium-browser',
      'google-chrome',
      'google-chrome-stable',
    ],
    [
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    ],
  );
  if (executablePath) return { executablePath };
  try {
    const { root, env } = unpackDebianPackage('chromium-headless-shell');
    return { executablePath: join(root, 'usr/lib/chromium/chromium-headless-shell'), env };
  } catch (cause) {
    throw new Error(
      "No Chromium or Chrome was found, and Debian's could not be fetched. Install one, or set CHROMIUM_PATH.",
      { cause },
    );
  }
}

export function chromiumLaunchOptions(): LaunchOptions {
  // A headless shell has no handler for the fault of a WebAssembly access out of bounds, and would crash.
  return { ...findChromium(), args: ['--js-flags=--wasm-enforce-bounds-checks'] };
}
