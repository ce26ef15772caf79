// Playwright's `test`, with servers that close by themselves. Specs use what `npm run build` last built.
import { test as base } from '@playwright/test';
import { type Content, type StaticServer, startServer } from './server.ts';

export { expect } from '@playwright/test';

export const test = base.extend<{ serve: (content: Content) => Promise<string> }>({
  /** Serves `content` until the test ends, and gives its origin. Each call makes another origin. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  async serve({}, use) {
    const servers: StaticServer[] = [];
    await use(async (content) => {
      const server = await startServer(content);
      servers.push(server);
      return server.origin;
    });
    for (const server of servers) await server.close();
  },
});

/** For the site's specs: `page.goto('./')` opens dist-site under a sub-path, or the running site that SITE_URL names. */
export const siteTest = test.extend({
  async baseURL({ serve }, use) {
    await use(process.env.SITE_URL ?? `${await serve({ folders: { '/sub/path/': 'dist-site' } })}/sub/path/`);
  },
});
