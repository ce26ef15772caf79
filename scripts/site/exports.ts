// Reads every public export's signature and doc comment with the TypeScript compiler.
import type { ApiEntry } from 'virtual:api';
import ts from 'typescript';
import { original, signatureOf } from './signature.ts';
import { subjectOf } from './subjects.ts';

const options: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  module: ts.ModuleKind.ESNext,
  allowImportingTsExtensions: true,
  strict: true,
  noEmit: true,
  types: [],
};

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

/** Lists the exports of `entries` (public name to source file). They come by subject, then in the order of the source. */
export function readExports(entries: Record<string, string>): ApiEntry[] {
  const program = ts.createProgram(Object.values(entries), options);
  const checker = program.getTypeChecker();
  const found = Object.entries(entries).flatMap(([entry, path]) => {
    const file = program.getSourceFile(path);
    const module = file && checker.getSymbolAtLocation(file);
    if (!module) throw new Error(`${entry} cannot be documented, because ${path} is not a module.`);
    return checker
      .getExportsOfModule(module)
      .map((named) => {
        const symbol = original(named, checker);
        const node = symbol.declarations?.[0] ?? file;
        const source = node.getSourceFile().fileName.replace(/^.*\/src\/|\.ts$/g, '');
        return { entry, named, symbol, source, subject: subjectOf(source), at: node.pos };
      })
      .sort((a, b) => a.subject.rank - b.subject.rank || a.source.localeCompare(b.source) || a.at - b.at);
  });

  const reader = { checker, exported: new Set(found.map(({ symbol }) => symbol)) };
  return found.map(({ entry, named, symbol, subject }) => ({
    name: named.name,
    entry,
    subject: subject.title,
    ...signatureOf(named.name, symbol, reader),
    doc: documentation(named, checker) || documentation(symbol, checker),
  }));
}
