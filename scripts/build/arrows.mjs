// Turns the engine's top-level functions into arrow constants, which compress better in users' bundles.
import ts from 'typescript';

function asArrow(node) {
  const has = (kind) => node.modifiers?.some((modifier) => modifier.kind === kind);
  const head = `${has(ts.SyntaxKind.ExportKeyword) ? 'export ' : ''}const ${node.name.text} =`;
  const parameters = node.parameters.map((parameter) => parameter.getText()).join(', ');
  return `\n${head} ${has(ts.SyntaxKind.AsyncKeyword) ? 'async ' : ''}(${parameters}) => ${node.body.getText()};`;
}

/** A plug-in for modules that are JavaScript already. No engine module calls a function above its declaration. */
export const arrows = {
  name: 'arrows',
  transform(code, id) {
    if (!/[\\/]src[\\/](terminfo|cells|refresh|input|curses)[\\/]/.test(id)) return null;
    const { statements } = ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest, true);
    const isPlain = (node) => ts.isFunctionDeclaration(node) && !node.asteriskToken;
    return statements.map((node) => (isPlain(node) ? asArrow(node) : node.getFullText())).join('');
  },
};
