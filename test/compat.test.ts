// The checks that keep the project within its oldest supported browsers must be able to fail.
import ts from 'typescript';
import { expect, test } from 'vitest';
import { newerThanBrowsers } from '../scripts/compat/code.mjs';
import { hasNewerSyntax, newerStyles } from '../scripts/compat/styles.mjs';

test('newer globals, statics and members are found in code', () => {
  const code = `URL.canParse('a'); URL.createObjectURL(new Blob()); [2, 1].toSorted(); Promise.withResolvers();
    document.createElement('p').checkVisibility(); requestIdleCallback(() => {}); ({ canParse: 1 }).canParse;
    new Response().json();`;
  const host = ts.createCompilerHost({}, true);
  host.readFile = (name) => (name === 'sample.ts' ? code : ts.sys.readFile(name));
  const program = ts.createProgram(['sample.ts'], { lib: ['lib.es2024.d.ts', 'lib.dom.d.ts'], types: [] }, host);
  const faults = newerThanBrowsers(program.getSourceFile('sample.ts'), program);
  expect(faults.map(({ messageText }) => messageText.split(' ')[0])).toEqual([
    'api.URL.canParse_static',
    'javascript.builtins.Promise.withResolvers',
    'api.Element.checkVisibility',
    'api.Window.requestIdleCallback',
  ]);
});

test('newer features are found in a stylesheet', () => {
  const css = '@scope (a) { b:hover:popover-open { color: light-dark(red, blue); field-sizing: content; top: 1rem } }';
  expect(newerStyles(css)).toEqual(
    expect.arrayContaining([
      'at-rules.scope',
      'selectors.popover-open',
      'types.color.light-dark',
      'properties.field-sizing',
    ]),
  );
  expect(newerStyles('a:has(b) { color: color-mix(in srgb, red, blue); top: 1dvh }')).toEqual([]);
});

test('newer syntax is found', () => {
  expect([hasNewerSyntax('a { b { top: 0 } }', 'css'), hasNewerSyntax('a b { top: 0 }', 'css')]).toEqual([true, false]);
  expect([hasNewerSyntax('f(/[a--b]/v)', 'js'), hasNewerSyntax('f(/(?<=a)b/u)', 'js')]).toEqual([true, false]);
});
