import { checkCrashes, checkSample, play, site } from '../c/cases.ts';
import { test } from '../support/webkit.ts';

test('a stored C program runs, and each kind of crash is named', async ({ webkit, serve }, { outputDir }) => {
  test.slow();
  await webkit.goto(await serve(await site(outputDir)));
  await checkSample((what) => webkit.evaluate(play, what));
  await checkCrashes((what) => webkit.evaluate(play, what));
});
