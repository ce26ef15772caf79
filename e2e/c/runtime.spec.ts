import { readFileSync } from 'node:fs';
import { cc } from '../../src/c/compiler/driver.ts';
import { memoryFiles } from '../../src/c/compiler/files.ts';
import { nodeToolchain } from '../../src/cli/toolchain.ts';
import { test } from '../support/fixtures.ts';
import { checkCrashes, checkSample, play, site } from './cases.ts';

test('a stored C program runs, and each kind of crash is named @firefox', async ({ page, serve }, { outputDir }) => {
  test.slow();
  await page.goto(await serve(await site(outputDir)));
  await checkSample((what) => page.evaluate(play, what));
  await checkCrashes((what) => page.evaluate(play, what));
});

test('a C program straight from the linker runs on JSPI', async ({ page, serve }, { outputDir }) => {
  test.slow();
  const { written } = await cc(
    ['main.c'],
    { ...nodeToolchain(), makeSuspendable: undefined },
    { folder: '/c', files: memoryFiles('/c', [['main.c', readFileSync('test/samples/program-1.c')]]), print() {} },
  );
  await page.goto(await serve(await site(outputDir, { 'plain.wasm': written.get('/c/a.out') })));
  await checkSample((what) => page.evaluate(play, what), 'plain.wasm');
});
