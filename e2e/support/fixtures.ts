// Playwright's `test`, with servers that close by themselves. Specs use what `npm run build` last built.
import { test as base } from '@playwright/test';
import { type Content, type StaticServer, startServer } from './server.ts';

export { expect } from '@playwright/test';

/** For `addInitScript`: makes the browser one that has no WebGL. */
export function withoutWebgl() {
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (this: HTMLCanvasElement, kind: string, options: unknown) {
    return kind.startsWith('webgl') ? null : getContext.call(this, kind, options);
  } as typeof getContext;
}

export const test = base.extend<{ serve: (content: Content) => Promise<string>; webgl: boolean }>({
  /** Off unless a spec asks for it: with no GPU, a moving picture costs three times the CPU with WebGL. */
  webgl: [false, { option: true }],
  async page({ page, webgl }, use) {
    if (!webgl) await page.addInitScript(withoutWebgl);
    await use(page);
  },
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
