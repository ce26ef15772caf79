import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

/** The rules that look at colours, which are all that a colour scheme changes. */
const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

/** Checks that axe finds no serious fault in the page as it is now, in either colour scheme. */
export async function expectAccessible(page: Page): Promise<void> {
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    const axe = new AxeBuilder({ page }).options({ resultTypes: ['violations'] });
    const { violations } = await (colorScheme === 'light' ? axe : axe.withRules(COLOUR_RULES)).analyze();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    const described = serious.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
    expect(described, `faults in the ${colorScheme} scheme`).toEqual([]);
  }
}
