import { defineConfig } from '@playwright/test';
import { chromiumLaunchOptions, findFirefox } from './e2e/support/browsers.ts';

const chromium = { browserName: 'chromium', launchOptions: await chromiumLaunchOptions() } as const;

const firefoxPath = findFirefox();
if (!firefoxPath && process.env.TEST_WORKER_INDEX === undefined) {
  console.warn('Firefox was not found, so the @firefox tests run in Chromium alone. Install it, or set FIREFOX_PATH.');
}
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
const installing = /install\/(bundlers|package|start)\.spec/;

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
    { name: 'chromium', testIgnore: installing, use: chromium },
  ],
});
