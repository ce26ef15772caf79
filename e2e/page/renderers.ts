import { test, withoutWebgl } from './harness.ts';

/** Declares `tests` for each renderer. A title that ends in `firefox` runs in Firefox too, where it can. */
export function withEachRenderer(tests: (firefox: string) => void): void {
  // Headless Firefox has no WebGL.
  test.describe('with WebGL', () => tests(''));
  test.describe('without WebGL', () => {
    test.beforeEach(({ page }) => page.addInitScript(withoutWebgl));
    tests(' @firefox');
  });
}
