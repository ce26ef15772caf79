// Turns a POSIX extended regular expression, as C's `regcomp` takes it, into a RegExp.

/** The members of each named class, as they are written inside a RegExp's brackets. */
export const classes: Record<string, string> = {
  alpha: '\\p{Alphabetic}\\p{M}',
  alnum: '\\p{Alphabetic}\\p{M}\\p{Nd}',
  digit: '0-9',
  xdigit: '0-9A-Fa-f',
  upper: '\\p{Uppercase}',
  lower: '\\p{Lowercase}',
  space: '\\s',
  blank: '\\t\\p{Zs}',
  punct: '\\p{P}\\p{S}',
  graph: '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}',
  print: '\\P{Cc}',
  cntrl: '\\p{Cc}',
};

/** A bracket expression, an escape, a repeat count, or a bracket that stands for itself. */
const tokens = /\[(\^?)(\]?(?:\[([:.=]).+?\3\]|[^\]])*)\]|\\(.)|\{(\d*)(,?\d*)\}|[\]}]/gu;

const literal = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`;

/** Within POSIX's brackets a backslash is an ordinary character. An unknown class gives an escape that cannot compile. */
function members(list: string): string {
  return list.replace(/\[:(.+?):\]|\[[.=](.)[.=]\]|[\\[\]]/gu, (character, name, named) =>
    name ? (classes[name] ?? '\\p') : literal(named ?? character),
  );
}

function escaped(character: string): string {
  if (character === '<') return '\\b(?=\\w)';
  if (character === '>') return '\\b(?!\\w)';
  return /[1-9bBdDsSwW]/.test(character) ? `\\${character}` : literal(character);
}

/** Gives `null` for a pattern that is not valid. */
export function compilePosix(pattern: string): RegExp | null {
  const source = pattern.replace(tokens, (token, negated, list, _kind, character, least, most) => {
    if (list !== undefined) return list ? `[${negated}${members(list)}]` : '\\p';
    if (character) return escaped(character);
    return least === undefined ? literal(token) : `{${least || 0}${most}}`;
  });
  try {
    return new RegExp(source, 'u');
  } catch {
    return null;
  }
}
