// Every lesson in C and in Python. e2e/site/tutorial.spec.ts plays them in TypeScript, whose imports the editor adds.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { compileC } from '../../../../test/c/compile.ts';
import { lessons as expected } from '../../../../test/support/lessons.ts';
import { verdictOn } from '../../../../test/support/trial.ts';
import { lessons } from './index.ts';
import { solution, starter } from './starters.ts';

const inLanguage = (language) => lessons.filter(({ solutions }) => solutions[language]);

/** The lessons pause for the reader's sake. */
const hurried = (code) => code.replaceAll(/napms\(\d+\)/g, 'napms(0)');

/** Every compilation takes seconds, so the C programs become one, whose argument is the number of the one to run. */
function asOneProgram(programs) {
  const parts = programs.map((code, n) => {
    const names = [...code.matchAll(/^(?!typedef)\w[\w *]*?(\w+)(\(|\[\] =| =)/gm)].map(([, name]) => name);
    return [...names.map((name) => `#define ${name} ${name}_${n}`), code, ...names.map((name) => `#undef ${name}`)];
  });
  const main = `int main(int argc, char **argv) {
    int (*mains[])(void) = {${programs.map((_, n) => `main_${n}`)}};
    return mains[atoi(argv[argc - 1])]();
  }`;
  return [...parts.flat(), main].join('\n');
}

function playsEachLesson(language, locate) {
  test.each(inLanguage(language))('$id fails on its starter and passes on its solution', async (lesson) => {
    const [shown, complaint] = expected[lesson.id];
    async function play(code) {
      const { path, args } = locate(hurried(code));
      let text = '';
      async function check(trial) {
        const complaint = await lesson.check(trial);
        text = trial.screen().text();
        return complaint;
      }
      const { message } = await verdictOn(path, check, { rows: 12, cols: lesson.compare ? 36 : 56, args });
      return { message, text };
    }
    const first = await play(starter(lesson.id, language));
    expect(first).toMatchObject({ message: expect.stringContaining(complaint), text: expect.stringContaining(shown) });
    expect((await play(solution(lesson, language))).message).toBe('Solved!');
  });
}

test('C has every lesson, and Python all but menus and forms', () => {
  const lacking = (language) => lessons.filter(({ solutions }) => !solutions[language]).map(({ id }) => id);
  expect(['ts', 'c', 'python'].map(lacking)).toEqual([[], [], ['menus', 'forms']]);
});

describe('in C', () => {
  const programs = lessons.flatMap((lesson) => [starter(lesson.id, 'c'), solution(lesson, 'c')]).map(hurried);
  let path: string;
  beforeAll(async () => {
    // Only a function that is called `main` may leave out its `return`.
    path = await compileC(
      asOneProgram([...programs, starter('aquarium', 'c')]),
      '-Wall',
      '-Wextra',
      '-Werror',
      '-Wno-return-type',
    );
  }, 180_000);
  playsEachLesson('c', (code) => ({ path, args: [`${programs.indexOf(code)}`] }));
});

describe('in Python', () => {
  const folder = mkdtempSync(join(tmpdir(), 'lessons-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  playsEachLesson('python', (code) => {
    writeFileSync(join(folder, 'main.py'), code);
    return { path: join(folder, 'main.py') };
  });
});
