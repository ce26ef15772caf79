// Shortens the engine's private property names, which users' minifiers must leave alone: a tenth of a small worker.
//
// A name is shortened only if the compiler traces every use of it to a member of an engine class, or to anything in
// src/refresh, and no string in the source could spell it.
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { compilerProgram } from './compiler.mjs';

const ENGINE = /\/src\/(cells|refresh|input|curses)\//;
/** The commonest letters of minified code first, since they compress best. */
const LETTERS = [...'etnrsiolacudfhmpgbwvkxyjqzETNRSIOLACUDFHMPGBWVKXYJQZ'];

function isPrivate(declaration) {
  const { fileName } = declaration.getSourceFile();
  if (ts.getCombinedModifierFlags(declaration.parent) & ts.ModifierFlags.Ambient) return false;
  return fileName.includes('/src/refresh/') || (ENGINE.test(fileName) && ts.isClassLike(declaration.parent));
}

/** If `node` names a property, that name and what declares it. */
function propertyUse(node, checker) {
  if (ts.isPropertyAccessExpression(node)) return [node.name, checker.getSymbolAtLocation(node.name)?.declarations];
  if (ts.isClassElement(node) || ts.isTypeElement(node)) return [node.name, [node]];
  if (ts.isObjectLiteralElement(node) && node.name?.text) {
    return [node.name, checker.getContextualType(node.parent)?.getProperty(node.name.text)?.declarations ?? [node]];
  }
  if (!ts.isBindingElement(node) || !ts.isObjectBindingPattern(node.parent) || node.dotDotDotToken) return [];
  const name = node.propertyName ?? node.name;
  return [name, checker.getTypeAtLocation(node.parent).getProperty(name.text ?? '')?.declarations];
}

/** The short name for each private one; the most used get the shortest. */
function chooseNames(program) {
  const checker = program.getTypeChecker();
  const uses = new Map();
  const kept = new Set(['constructor']);
  function visit(node) {
    if (ts.isStringLiteralLike(node) && /^[\w\s]+$/.test(node.text)) {
      for (const word of node.text.split(/\s+/)) kept.add(word);
    }
    const [name, declarations] = propertyUse(node, checker);
    if (name?.text) {
      uses.set(name.text, (uses.get(name.text) ?? 0) + 1);
      if (!declarations?.every(isPrivate) || name.text.length < 2) kept.add(name.text);
    }
    ts.forEachChild(node, visit);
  }
  for (const file of program.getSourceFiles()) if (!file.isDeclarationFile) visit(file);
  const short = ['', ...LETTERS]
    .flatMap((first) => LETTERS.map((last) => first + last))
    .filter((name) => !uses.has(name));
  const names = [...uses.keys()].filter((name) => !kept.has(name)).sort((a, b) => uses.get(b) - uses.get(a));
  return Object.fromEntries(names.map((name, rank) => [name, short[rank]]));
}

/** A plug-in for bundles of these entry points. */
export function shortNames(entries) {
  const mangleCache = chooseNames(compilerProgram(entries));
  const mangleProps = new RegExp(`^(${Object.keys(mangleCache).join('|')})$`);
  // A field that is first defined as undefined costs bytes, and V8 then no longer knows its type.
  const tsconfigRaw = { compilerOptions: { useDefineForClassFields: false } };
  return {
    name: 'short-names',
    transform(source, id) {
      if (!id.endsWith('.ts')) return null;
      const { code } = transformSync(source, { loader: 'ts', target: 'es2022', tsconfigRaw, mangleProps, mangleCache });
      return { code, moduleType: 'js' };
    },
  };
}
