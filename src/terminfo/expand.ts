// terminfo's parameter language. A capability is cut once into steps, each a closure over one small stack machine;
// a conditional becomes a step that jumps.

/** An argument of a capability. */
export type Parameter = number | string;

type Step = () => unknown;

const PIECE = /[^%]+|%(?:[pPg].|'.'?|\{\d*\}?|(?::([-+# 0]*)|([# 0]*))(\d*)(?:\.(\d*))?[doxXs]|.?)/gs;

const operators: Record<string, ((a: number, b: number) => number | boolean) | undefined> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': Math.imul,
  '/': (a, b) => a / b,
  m: (a, b) => a % b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '=': (a, b) => a === b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  A: (a, b) => !!(a && b),
  O: (a, b) => !!(a || b),
};

/** The variables `A` to `Z`, which keep their values from one expansion to the next. */
const lasting: Record<string, number> = {};

/** Prints as C's `%d`, `%o`, `%x`, `%X` and `%s` do. */
function print(value: Parameter, kind: string, flags: string, width: number, precision?: string): string {
  const has = (flag: string): boolean => flags.includes(flag);
  let prefix = '';
  let text = `${value}`.slice(0, precision === undefined ? undefined : +precision);
  if (typeof value === 'number') {
    const digits = (kind === 'd' ? Math.abs(value) : value >>> 0).toString(kind === 'd' ? 10 : kind === 'o' ? 8 : 16);
    text = (value ? digits : '').padStart(+(precision ?? 1), '0');
    if (kind === 'd') prefix = value < 0 ? '-' : has('+') ? '+' : has(' ') ? ' ' : '';
    else if (has('#') && (kind === 'o' ? text[0] !== '0' : value)) prefix = kind === 'o' ? '0' : '0x';
    if (has('0') && !has('-') && precision === undefined) text = text.padStart(width - prefix.length, '0');
  }
  text = kind === 'X' ? (prefix + text).toUpperCase() : prefix + text;
  return has('-') ? text.padEnd(width) : text.padStart(width);
}

/**
 * Turns a capability into a function of its parameters. The result holds one byte in each character, with padding
 * still in place. A missing parameter, an empty stack and a division by zero all give 0.
 */
export function compile(capability: string): (...params: Parameter[]) => string {
  const pieces = [...capability.matchAll(PIECE)];
  // A capability with no `%p` is in termcap's manner: each conversion takes the next parameter.
  const implicit = !capability.includes('%p');
  const stack: Parameter[] = [];
  let params: Parameter[];
  let passing: Record<string, number>;
  let output: string;
  let next: number;
  let depth: number;
  let taken: number;
  let origin: number;

  const push = (value: Parameter): Parameter => (stack[depth++] = value);
  const param = (index: number): Parameter =>
    typeof params[index] === 'string' ? params[index] : (params[index] | 0) + (index < 2 ? origin : 0);
  const pop = (): Parameter => (depth ? stack[--depth] : implicit ? param(taken++) : 0);
  const popNumber = (value = pop()): number => (typeof value === 'number' ? value : 0);
  const popText = (value = pop()): string => (typeof value === 'string' ? value : '');
  const variables = (name: string): Record<string, number> => (name < 'a' ? lasting : passing);

  /** The first piece after `at` that closes its conditional or, with `orElse`, starts the other branch. */
  function branchEnd(at: number, orElse: boolean): number {
    for (let nested = 0; ++at < pieces.length; ) {
      const [piece] = pieces[at];
      if (piece === '%?') nested++;
      if (piece === '%;' ? !nested-- : orElse && !nested && piece === '%e') break;
    }
    return at;
  }

  const steps = pieces.map(([piece, flags, plainFlags, width, precision], at): Step | undefined => {
    const [first, code, operand = ''] = piece;
    if (first !== '%' || code === '%') return () => (output += first === '%' ? first : piece);
    if (width !== undefined) {
      const kind = piece.slice(-1);
      if (piece === '%d') return () => (output += popNumber());
      return () =>
        (output += print(kind === 's' ? popText() : popNumber(), kind, flags ?? plainFlags, +width, precision));
    }
    const operator = operators[code];
    if (operator) return (right = popNumber()) => push(+operator(popNumber(), right) | 0);
    const constant = code === '{' ? Number.parseInt(piece.slice(2), 10) | 0 : operand.charCodeAt(0);
    const target = code === 't' || code === 'e' ? branchEnd(at, code === 't') + 1 : 0;
    const byCode: Record<string, Step | undefined> = {
      p: () => push(param(constant - 49)),
      '{': () => push(constant),
      "'": () => push(constant),
      // A NUL would end a C string, so terminfo sends 0x80 for it.
      c: () => (output += String.fromCharCode(popNumber() & 255 || 128)),
      l: () => push(popText().length),
      i: () => (origin = 1),
      '!': () => push(+!popNumber()),
      '~': () => push(~popNumber()),
      P: () => (variables(operand)[operand] = popNumber()),
      g: () => push(variables(operand)[operand] ?? 0),
      t: () => (next = popNumber() ? next : target),
      e: () => (next = target),
    };
    return byCode[code];
  });

  return (...given) => {
    params = given;
    passing = {};
    output = '';
    next = depth = taken = origin = 0;
    while (next < steps.length) steps[next++]?.();
    return output;
  };
}

/** `text` without its delays, such as `$<5>` and `$<2.5*>`, which an emulator would print. */
export function withoutPadding(text: string): string {
  return text.replace(/\$<[\d.]+[*/]*>/g, '');
}
