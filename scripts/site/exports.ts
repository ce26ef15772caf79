// Reads every public export's signature and doc comment with the TypeScript compiler.
import { basename } from 'node:path';
import type { ApiEntry } from 'virtual:api';
import ts from 'typescript';

const options: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  module: ts.ModuleKind.ESNext,
  allowImportingTsExtensions: true,
  strict: true,
  noEmit: true,
  types: [],
};

const whole = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

/** A comment as Markdown: `{@link name}` becomes `name` in backticks. */
function markdown(parts: readonly ts.SymbolDisplayPart[] = []): string {
  return ts.displayPartsToString([...parts]).replace(/\{@link\s+([^}]+?)\s*\}/g, '`$1`');
}

function documentation(symbol: ts.Symbol, checker: ts.TypeChecker): string {
  const tags = symbol.getJsDocTags(checker).map(({ name, text }) => {
    const body = markdown(text);
    if (name === 'example') return body.includes('```') ? body : `\`\`\`ts\n${body}\n\`\`\``;
    if (name === 'param') return body.replace(/^(\S+)\s*/, '`$1`: ');
    return `${name[0].toUpperCase()}${name.slice(1)} ${body}`;
  });
  return [markdown(symbol.getDocumentationComment(checker)), ...tags].join('\n\n').trim();
}

/** A function's signature with its types as they are written: the checker would spell `chtype` as `number`. */
function callSignature(name: string, signature: ts.Signature, checker: ts.TypeChecker): string {
  const declaration = signature.getDeclaration();
  const instantiated = checker.getSignatureFromDeclaration(declaration) !== signature;
  if (instantiated) return name + checker.signatureToString(signature, undefined, whole);
  const written = (node: ts.TypeNode | undefined, type: ts.Type): string =>
    node ? node.getText().replace(/\s+/g, ' ') : checker.typeToString(type, undefined, whole);
  const parameters = declaration.parameters.map((parameter) => {
    const optional = parameter.questionToken || parameter.initializer ? '?' : '';
    const type = written(parameter.type, checker.getTypeAtLocation(parameter));
    return `${parameter.dotDotDotToken ? '...' : ''}${parameter.name.getText()}${optional}: ${type}`;
  });
  const generics = declaration.typeParameters?.map((parameter) => parameter.getText()).join(', ');
  const result = written(declaration.type, signature.getReturnType());
  return `${name}${generics ? `<${generics}>` : ''}(${parameters.join(', ')}): ${result}`;
}

/** A class's public face, for one that is documented member by member. Curses' own classes are opaque handles. */
function classSignature(name: string, node: ts.ClassDeclaration, checker: ts.TypeChecker): string {
  if (name === name.toUpperCase()) return `type ${name}`;
  const members = node.members.flatMap((member) => {
    const symbol = member.name && !ts.isPrivateIdentifier(member.name) && checker.getSymbolAtLocation(member.name);
    const doc = symbol && !ts.isSetAccessor(member) && documentation(symbol, checker);
    if (!doc || ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier) return [];
    const type = checker.getTypeOfSymbol(symbol);
    const text = ts.isMethodDeclaration(member)
      ? callSignature(symbol.name, type.getCallSignatures()[0], checker)
      : `${symbol.name}: ${checker.typeToString(type, undefined, whole)}`;
    return `\n  /** ${doc.replace(/\s+/g, ' ')} */\n  ${text};`;
  });
  return members.length ? `class ${name} {${members.join('')}\n}` : `class ${name}`;
}

function describe(name: string, symbol: ts.Symbol, checker: ts.TypeChecker): Pick<ApiEntry, 'kind' | 'signature'> {
  const node = symbol.valueDeclaration ?? symbol.declarations?.[0];
  if (!node) throw new Error(`The export ${name} has no declaration.`);
  if (ts.isClassDeclaration(node)) return { kind: 'type', signature: classSignature(name, node, checker) };
  if (!symbol.valueDeclaration) {
    const opaque = name === name.toUpperCase() && !/^\s*readonly/m.test(node.getText());
    return { kind: 'type', signature: opaque ? `type ${name}` : node.getText().replace(/^export /, '') };
  }
  const type = checker.getTypeOfSymbol(symbol);
  const calls = type.getCallSignatures().map((signature) => callSignature(name, signature, checker));
  if (calls.length) return { kind: 'function', signature: calls.join('\n') };
  const declared = ts.isVariableDeclaration(node) && node.type?.getText();
  const shown = declared || checker.typeToString(type, undefined, whole);
  if (!(ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const))
    return { kind: 'variable', signature: `${name}: ${shown}` };
  return { kind: 'constant', signature: `${name}${type.isLiteral() ? ' =' : ':'} ${shown}` };
}

/** Lists the exports of `entries` (public name to source file), in the order of their source. */
export function readExports(entries: Record<string, string>): ApiEntry[] {
  const program = ts.createProgram(Object.values(entries), options);
  const checker = program.getTypeChecker();
  return Object.entries(entries).flatMap(([entry, path]) => {
    const file = program.getSourceFile(path);
    const module = file && checker.getSymbolAtLocation(file);
    return (module ? checker.getExportsOfModule(module) : [])
      .map((exported) => {
        const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
        const node = symbol.declarations?.[0];
        const { name } = exported;
        const family = basename(node?.getSourceFile().fileName ?? path, '.ts');
        const doc = documentation(exported, checker) || documentation(symbol, checker);
        return { at: node?.pos ?? 0, item: { name, entry, family, ...describe(name, symbol, checker), doc } };
      })
      .sort((a, b) => a.item.family.localeCompare(b.item.family) || a.at - b.at)
      .map(({ item }) => item);
  });
}
