import { defineConfig } from '@playwright/test';
import { chromiumLaunchOptions, findFirefox, findWebKit } from './e2e/support/browsers.ts';

const chromium = { browserName: 'chromium', launchOptions: chromiumLaunchOptions() } as const;

/** A missing browser is an error under CI, and elsewhere a warning. */
function reportMissing(message: string): void {
  if (process.env.CI) throw new Error(message);
  if (process.env.TEST_WORKER_INDEX === undefined) console.warn(message);
}

const hasWebKit = findWebKit() !== undefined;
if (!hasWebKit)
  reportMissing('WebKit was not found, so e2e/webkit cannot run. Install webkit2gtk-driver, xvfb and xauth.');

const firefoxPath = findFirefox();
if (!firefoxPath)
  reportMissing('Firefox was not found, so @firefox tests cannot run in it. Install it, or set FIREFOX_PATH.');
const firefox = {
  browserName: 'firefox',
  channel: 'moz-firefox',
  launchOptions: {
    executablePath: firefoxPath,
    // Otherwise it starts several processes for each test.
    firefoxUserPrefs: { 'dom.ipc.processPrelaunch.enabled': false, 'browser.newtab.preload': false },
  },
} as const;

/** The specs that use the package as installed. A worker installs it once, so they keep to one worker. */
const installing = /install\/(bundlers|command|package|playground|python|start)\.spec/;
const inWebKit = /e2e\/webkit\/.*\.spec/;
/** With no GPU, WebKit takes seconds of CPU to draw a first picture. */
const patient = { timeout: 300_000, expect: { timeout: 60_000 } };

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  build: { external: ['**/dist/**'] },
  forbidOnly: true,
  fullyParallel: true,
  // A test spends about a third of its time waiting.
  workers: '150%',
  // A test that passes only when tried again is listed as flaky.
  retries: process.env.CI ? 2 : 0,
  reporter: 'list',
  projects: [
    { name: 'installed', testMatch: installing, workers: 1, use: chromium },
    ...(firefoxPath ? [{ name: 'firefox', grep: /@firefox/, workers: 1, use: firefox }] : []),
    ...(hasWebKit ? [{ name: 'webkit', testMatch: inWebKit, workers: 1, ...patient }] : []),
    { name: 'chromium', testIgnore: [installing, inWebKit], use: chromium },
  ],
});
