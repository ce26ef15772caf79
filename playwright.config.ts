import { defineConfig } from '@playwright/test';
import { chromiumLaunchOptions, findFirefox } from './e2e/support/browsers.ts';

const firefox = findFirefox();
if (!firefox && process.env.TEST_WORKER_INDEX === undefined) {
  console.warn('Firefox was not found, so the @firefox tests run in Chromium alone. Install it, or set FIREFOX_PATH.');
}

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  build: { external: ['**/dist/**'] },
  forbidOnly: true,
  // A test that passes only when tried again is listed as flaky.
  retries: process.env.CI ? 2 : 0,
  reporter: 'list',
  projects: [
    { name: 'chromium', use: { browserName: 'chromium', launchOptions: await chromiumLaunchOptions() } },
    ...(firefox
      ? [
          {
            name: 'firefox',
            grep: /@firefox/,
            use: {
              browserName: 'firefox',
              channel: 'moz-firefox',
              launchOptions: { executablePath: firefox },
            } as const,
          },
        ]
      : []),
  ],
});
