// Takes a RegExp apart, for pattern-match.ts. The runtime has checked its syntax, and still judges each character.

export type Options = Node[][];

/** A character or an assertion, as sticky patterns that capture what they pass over in each direction. */
interface Test {
  readonly kind: 'test';
  readonly forward: RegExp;
  readonly backward: RegExp;
}

export interface Group {
  readonly kind: 'group';
  readonly options: Options;
  /** What follows its bracket: `?:`, `?<name>`, `?=` and so on. */
  readonly mark: string;
  readonly flags: string;
  /** The number of the first capturing group from its bracket on, which is its own if it captures. */
  readonly number: number;
  readonly captures: boolean;
}

export interface Repeat {
  readonly kind: 'repeat';
  readonly body: Node;
  readonly least: number;
  readonly most: number;
  readonly lazy: boolean;
  /** The numbers of the capturing groups inside it: from the first, up to the second. */
  readonly groups: readonly [number, number];
}

/** A back-reference, to a group's number or to its mark. */
export interface Reference {
  readonly kind: 'reference';
  readonly to: number | string;
  readonly ignoreCase: boolean;
}

export type Node = Test | Group | Repeat | Reference;

const OPENING = /\((\?(?:<?[=!]|<[^>]+>|[a-z-]*:))?/y;
const QUANTIFIER = /(?:[*+?]|\{(\d+)(,\d*)?\})(\??)/y;
const UNICODE_CHARACTER = /\\[pPu]\{[^}]*\}|\\u[dD][89abAB]..\\u[dD][c-fC-F]..|[^\\]/uy;
const CHARACTER = /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|[0-3][0-7]{0,2}|[4-7][0-7]?)|\\?./sy;

/** The index after the brackets that open at `start`. */
function bracketsEnd(source: string, start: number, nest: boolean): number {
  let at = start + 1;
  for (let depth = 1; depth > 0; at++) {
    if (source[at] === '\\') at++;
    else if (source[at] === ']') depth--;
    else if (source[at] === '[' && nest) depth++;
  }
  return at;
}

/** The flags inside a group, which a mark such as `?i-s:` changes. */
function flagsInside(mark: string, flags: string): string {
  const [, on = '', off = ''] = /^\?(\w*)-?(\w*):/.exec(mark) ?? [];
  return [...new Set(flags + on)].filter((flag) => !off.includes(flag)).join('');
}

function repeat([text, least, most, lazy]: string[], body: Node, nextGroup: number): Repeat {
  const from = Number(least ?? text[0] === '+');
  const to = text[0] === '?' ? 1 : least && !most ? from : Number(most?.slice(1) || Infinity);
  const groups = [body.kind === 'group' ? body.number : nextGroup, nextGroup] as const;
  return { kind: 'repeat', body, least: from, most: to, lazy: lazy !== '', groups };
}

/** The whole pattern as a group, and the groups in it that its back-references name. */
export function patternTree({ source, flags }: RegExp): { root: Group; referenced: Group[] } {
  // With an empty first option this matches at once, and tells what groups there are.
  const { length: groupsEnd, groups: named } = new RegExp(`|${source}`, flags).exec('') as RegExpExecArray;
  const groups: Group[] = [];
  const targets = new Set<number | string>();
  let at = 0;

  function take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = at;
    const found = token.exec(source);
    at += found?.[0].length ?? 0;
    return found;
  }

  function group(mark: string, outerFlags: string): Group {
    const captures = mark === '' || mark.endsWith('>');
    const flags = flagsInside(mark, outerFlags);
    const made: Group = { kind: 'group', options: [[]], mark, flags, number: groups.length + 1, captures };
    if (captures) groups.push(made);
    return made;
  }

  function atom(flags: string): Node {
    const start = at;
    const [, number, name] = take(/\\(?:([1-9]\d*)|k(<[^>]+>))/y) ?? [];
    if (Number(number) < groupsEnd || (name && named)) {
      const to = name ? `?${name}` : Number(number);
      targets.add(to);
      return { kind: 'reference', to, ignoreCase: flags.includes('i') };
    }
    at = start;
    if (source[at] === '[') at = bracketsEnd(source, at, flags.includes('v'));
    else if (!(/[uv]/.test(flags) && take(UNICODE_CHARACTER))) take(CHARACTER);
    // With no group to name this escape is octal, and must not come to name the capture here.
    const text = source.slice(start, at).replace(/^\\1$/, '\\x01');
    return { kind: 'test', forward: new RegExp(`(${text})`, flags), backward: new RegExp(`(?<=(${text}))`, flags) };
  }

  const root = group('?:', `${flags.replace(/[dgy]/g, '')}y`);
  const open = [root];
  while (at < source.length) {
    const { options, flags } = open[open.length - 1];
    const nodes = options[options.length - 1];
    const quantifier = take(QUANTIFIER);
    const opening = !quantifier && take(OPENING);
    if (quantifier) {
      nodes.push(repeat(quantifier, nodes.pop() as Node, groups.length + 1));
    } else if (opening) {
      open.push(group(opening[1] ?? '', flags));
      nodes.push(open[open.length - 1]);
    } else if (take(/\)/y)) open.pop();
    else if (take(/\|/y)) options.push([]);
    else nodes.push(atom(flags));
  }
  return { root, referenced: groups.filter(({ number, mark }) => targets.has(number) || targets.has(mark)) };
}
