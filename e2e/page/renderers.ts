import { type Harness, test, withoutWebgl } from './harness.ts';

/** Makes each look at the pixels wait for WebGL, since the DOM renderer draws the first frames. */
export function lookOnlyAtWebgl({ t }: { t: Harness }): void {
  const pixels = t.pixels.bind(t);
  t.pixels = async () => {
    await t.page.waitForFunction(() => window.session.terminal.element?.querySelector('.xterm-screen > canvas'));
    return pixels();
  };
}

/** Declares `tests` for each renderer. A title that ends in `firefox` runs in Firefox too, where it can. */
export function withEachRenderer(tests: (firefox: string) => void): void {
  // Headless Firefox has no WebGL.
  test.describe('with WebGL', () => {
    test.beforeEach(lookOnlyAtWebgl);
    tests('');
  });
  test.describe('without WebGL', () => {
    test.beforeEach(({ page }) => page.addInitScript(withoutWebgl));
    tests(' @firefox');
  });
}
