// Most of these members exist only once a terminal is open in a browser, so the test reads the source that xterm.js
// ships, and checks that the bundle has kept each name.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const read = (path) => readFileSync(path, 'utf8');
const parse = (text) => ts.createSourceFile('file.ts', text, ts.ScriptTarget.Latest, true).statements;
const sourcesIn = (folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => /(?<!\.test)\.ts$/.test(path))
    .map((path) => ({ path, text: read(join(folder, path)) }));

const packages = ['xterm', 'addon-webgl'].map((name) => ({
  sources: sourcesIn(`node_modules/@xterm/${name}/src`),
  bundle: read(`node_modules/@xterm/${name}/lib/${name}.mjs`),
}));

const found = new Map();

/** The members that a class of xterm.js declares or inherits, and that its bundle names. */
function membersOf(className) {
  if (!found.has(className)) found.set(className, findMembers(className));
  return found.get(className);
}

function findMembers(className) {
  return packages.flatMap(({ sources, bundle }) =>
    sources
      .filter(({ text }) => new RegExp(`class ${className}\\b`).test(text))
      .flatMap(({ text }) => parse(text).filter((node) => ts.isClassDeclaration(node) && node.name?.text === className))
      .flatMap(({ members, heritageClauses }) => {
        const base = heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
        const own = members
          .flatMap((node) => (ts.isConstructorDeclaration(node) ? node.parameters : [node]))
          .map((node) => node.name?.getText())
          .filter((name) => bundle.includes(name));
        return base ? [...own, ...membersOf(base.expression.getText())] : own;
      }),
  );
}

const used = sourcesIn(import.meta.dirname).flatMap(({ path, text }) =>
  parse(text)
    .filter(ts.isInterfaceDeclaration)
    .flatMap(({ name, members }) => members.map((member) => [name.text, member.name.getText(), path])),
);

test.each(used)('xterm.js still has %s.%s, which %s uses', (className, member) => {
  expect(membersOf(className)).toContain(member);
});

test('the page uses no private member that is not declared here', () => {
  const declared = new Set(used.map(([, member, path]) => `${join('xterm', path)}: ${member}`));
  const uses = sourcesIn(join(import.meta.dirname, '..')).flatMap(({ path, text }) =>
    [...text.matchAll(/\.(_\w+)/g)].map(([, member]) => `${path}: ${member}`),
  );
  expect(uses).not.toEqual([]);
  expect(uses.filter((use) => !declared.has(use))).toEqual([]);
});
