// Writes an export's signature as a user should see it.
import type { ApiEntry } from 'virtual:api';
import ts from 'typescript';

export interface Reader {
  readonly checker: ts.TypeChecker;
  /** Every symbol that some entry point exports. */
  readonly exported: ReadonlySet<ts.Symbol>;
}

const WHOLE = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

/** Follows imports and re-exports to what they name. */
export const original = (symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** What a reference stands for, if it names a type alias of ours that users cannot look up. */
function hiddenAlias(node: ts.Node, { checker, exported }: Reader): ts.TypeNode | undefined {
  const named = ts.isTypeReferenceNode(node) && checker.getSymbolAtLocation(node.typeName);
  const symbol = named && original(named, checker);
  const alias = symbol && !exported.has(symbol) && symbol.declarations?.find(ts.isTypeAliasDeclaration);
  return alias && !alias.getSourceFile().isDeclarationFile ? alias.type : undefined;
}

/** A node's source, with hidden aliases written out. The checker would go too far, and turn `Status` into `0 | -1`. */
function spell(node: ts.Node, reader: Reader): string {
  const alias = hiddenAlias(node, reader);
  if (alias) {
    const binds = ts.isArrayTypeNode(node.parent) || (ts.isUnionTypeNode(node.parent) && ts.isFunctionTypeNode(alias));
    return binds ? `(${spell(alias, reader)})` : spell(alias, reader);
  }
  const source = node.getSourceFile().text;
  let text = '';
  let at = node.getStart();
  node.forEachChild((child) => {
    text += source.slice(at, child.getStart()) + spell(child, reader);
    at = child.end;
  });
  return text + source.slice(at, node.end);
}

function typeText(written: ts.TypeNode | undefined, type: ts.Type, reader: Reader): string {
  return written ? spell(written, reader).replace(/\s+/g, ' ') : reader.checker.typeToString(type, undefined, WHOLE);
}

function callText(name: string, signature: ts.Signature, reader: Reader): string {
  const { checker } = reader;
  const declaration = signature.getDeclaration();
  const instantiated = checker.getSignatureFromDeclaration(declaration) !== signature;
  if (instantiated) return name + checker.signatureToString(signature, undefined, WHOLE);
  const parameters = declaration.parameters.map((parameter) => {
    const optional = parameter.questionToken || parameter.initializer ? '?' : '';
    const type = typeText(parameter.type, checker.getTypeAtLocation(parameter), reader);
    return `${parameter.dotDotDotToken ? '...' : ''}${parameter.name.getText()}${optional}: ${type}`;
  });
  const generics = declaration.typeParameters?.map((parameter) => parameter.getText()).join(', ');
  const result = typeText(declaration.type, signature.getReturnType(), reader);
  return `${name}${generics ? `<${generics}>` : ''}(${parameters.join(', ')}): ${result}`;
}

/** A class's public members that have doc comments, without their bodies. */
function classText(name: string, node: ts.ClassDeclaration, reader: Reader): string {
  const { checker } = reader;
  const members = node.members.flatMap((member) => {
    const symbol = member.name && !ts.isPrivateIdentifier(member.name) && checker.getSymbolAtLocation(member.name);
    const [doc] = ts.getJSDocCommentsAndTags(member);
    if (!symbol || !doc || ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier)
      return [];
    const type = checker.getTypeOfSymbol(symbol);
    const text = ts.isMethodDeclaration(member)
      ? callText(symbol.name, type.getCallSignatures()[0], reader)
      : `${symbol.name}: ${typeText(undefined, type, reader)}`;
    return `\n  ${doc.getText()}\n  ${text};`;
  });
  return `class ${name} {${members.join('')}\n}`;
}

export function signatureOf(name: string, symbol: ts.Symbol, reader: Reader): Pick<ApiEntry, 'kind' | 'signature'> {
  const node = symbol.valueDeclaration ?? symbol.declarations?.[0];
  if (!node) throw new Error(`The export ${name} has no declaration.`);
  if (!ts.isVariableDeclaration(node) && !ts.isFunctionDeclaration(node)) {
    // As in C, the types with names in capitals are handles with no members to use, but for the mouse event.
    if (name === name.toUpperCase() && name !== 'MEVENT') return { kind: 'type', signature: `type ${name}` };
    const text = ts.isClassDeclaration(node) ? classText(name, node, reader) : spell(node, reader);
    return { kind: 'type', signature: text.replace(/^export /, '') };
  }
  const type = reader.checker.getTypeOfSymbol(symbol);
  const calls = type.getCallSignatures().map((signature) => callText(name, signature, reader));
  if (calls.length) return { kind: 'function', signature: calls.join('\n') };
  const constant = ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const;
  const isValue = constant && type.flags & ts.TypeFlags.Literal;
  return {
    kind: constant ? 'constant' : 'variable',
    signature: `${name}${isValue ? ' =' : ':'} ${typeText(node.type, type, reader)}`,
  };
}
