// Finds uses of the browser's API that the oldest supported browsers lack.
import ts from 'typescript';
import { lacking } from './browsers.mjs';

/** Features that the code does without where they are missing: a Mac has no touches. */
const OPTIONAL = new Set(['api.TouchEvent.touches', 'api.TouchList.length']);

/** What MDN may call `name`, which is a global or else a member of `owner`. */
function features(name, owner, isStatic) {
  if (!owner) return [`api.${name}`, `api.Window.${name}`, `javascript.builtins.${name}`];
  const type = owner.replace(/^Readonly|Constructor$/, '');
  const homes = [
    `api.${type}`,
    `javascript.builtins.${type}`,
    `webassembly.api${type === 'WebAssembly' ? '' : `.${type}`}`,
  ];
  return homes.map((home) => `${home}.${name}${isStatic && !home.startsWith('javascript') ? '_static' : ''}`);
}

/** The features that an identifier in an expression may stand for, if the compiler's own libraries declare it. */
function featuresAt(node, program) {
  const checker = program.getTypeChecker();
  const declaration = checker.getSymbolAtLocation(node)?.valueDeclaration;
  if (!declaration || !program.isSourceFileDefaultLibrary(declaration.getSourceFile())) return [];
  const { parent } = node;
  if (!ts.isPropertyAccessExpression(parent) || parent.name !== node) return features(node.text);
  const declarer = ts.findAncestor(declaration.parent, (outer) => outer.name)?.name.text;
  // MDN lists a mixin's members under each type that has them.
  const receiver = checker.getTypeAtLocation(parent.expression).getNonNullableType().getSymbol()?.name;
  const isStatic = !ts.isInterfaceDeclaration(declaration.parent);
  return [declarer, receiver].flatMap((owner) => features(node.text, owner, isStatic));
}

/** A compiler diagnostic for each such use in `file`. */
export function newerThanBrowsers(file, program) {
  const faults = [];
  function visit(node) {
    if (ts.isTypeNode(node)) return;
    if (!ts.isIdentifier(node)) return void ts.forEachChild(node, visit);
    const feature = featuresAt(node, program).find((name) => !OPTIONAL.has(name) && lacking(name).length > 0);
    if (!feature) return;
    const messageText = `${feature} is not in ${lacking(feature).join(' or ')}. Use something older, or test for it and add it to OPTIONAL in scripts/compat/code.mjs.`;
    const [start, length] = [node.getStart(), node.getWidth()];
    faults.push({ file, start, length, messageText, category: ts.DiagnosticCategory.Error, code: 0 });
  }
  visit(file);
  return faults;
}
