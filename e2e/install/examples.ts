// The examples of the manual, read from its own text.
import { readFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';

/** The code blocks under a heading of a page in docs/. */
export function codeBlocks(page: string, heading: string): string[] {
  const sections = readFileSync(`docs/${page}.md`, 'utf8').split(/^## /m);
  const section = sections.find((text) => text.startsWith(`${heading}\n`));
  if (!section) throw new Error(`docs/${page}.md has no section "${heading}"`);
  return [...section.matchAll(/^```\w*\n(.*?)^```/gms)].map(([, code]) => code);
}

/** The code blocks that start with a file's name in a comment, by that name. */
export function exampleFiles(page: string, heading: string): Record<string, string> {
  const named = codeBlocks(page, heading).map((code) => [/^(?:\/\/|<!--) ([\w.]+\.\w+)\b/.exec(code)?.[1], code]);
  return Object.fromEntries(named.filter(([name]) => name));
}

/** The documented policies for a page with no build step and for a bundled one. */
export const [plainPolicy, bundledPolicy] = codeBlocks('embedding', 'Content-Security-Policy').map((header) =>
  header.replace('Content-Security-Policy:', '').trim(),
);

/** Waits for `first` on the page's one terminal, then types an `x` and waits for `answer`. */
export async function expectProgramToAnswer(page: Page, first: string, answer: string): Promise<void> {
  const terminal = page.getByRole('group', { name: 'Terminal' });
  await expect(terminal).toContainText(first);
  await terminal.click();
  await page.keyboard.press('x');
  await expect(terminal).toContainText(answer);
}
