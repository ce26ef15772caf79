import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, siteTest as test } from '../support/fixtures.ts';

const guides = readdirSync('docs').flatMap((file) =>
  file.endsWith('.md') ? `guide-${file.replace(/md$/, 'html')}` : [],
);
const read = (page: string) => readFileSync(`dist-site/${page}`, 'utf8');

test('every guide is listed, and each of its links leads to a page and a heading', () => {
  expect(guides.filter((guide) => !read('guides.html').includes(`href="${guide}"`))).toEqual([]);
  const broken = guides.flatMap((guide) =>
    [...read(guide).matchAll(/<a href="(?!https:)([^"#]*)(?:#([^"]*))?"/g)]
      .filter(([, page, id]) => !existsSync(`dist-site/${page}`) || (id && !read(page || guide).includes(`id="${id}"`)))
      .map(([link]) => `${guide}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test('every guide shows its text, and fits a phone', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  for (const guide of guides) {
    await page.goto(guide);
    const [title] = readFileSync(`docs/${guide.slice(6, -5)}.md`, 'utf8').split('\n');
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(title.replace(/^# |`/g, ''));
    expect(await page.evaluate(() => document.documentElement.scrollWidth), guide).toBe(390);
  }
});
