// terminfo's parameter language. A capability is cut once into steps, each a closure over one small stack machine;
// a conditional becomes a step that jumps.

/** An argument of a capability. */
export type Parameter = number | string;

type Step = () => unknown;

/** The most that the widths and precisions in one capability may add up to. */
const MOST_PADDING = 100_000;

const PIECE = /[^%]+|%(?:[pPg].|'.'?|\{\d*\}?|(?::([-+# 0]*)|([# 0]*))([1-9]\d*|)(?:\.(\d*))?[doxXs]|.?)/gs;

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

/** For each `%t` and `%e`, the piece that it may jump to: the one after its conditional's next branch or end. */
function jumpTargets(pieces: string[][]): number[] {
  const targets: number[] = [];
  const outermost = { branch: pieces.length, end: pieces.length };
  const enclosing: (typeof outermost)[] = [];
  let next = { ...outermost };
  for (let at = pieces.length - 1; at >= 0; at--) {
    const [piece] = pieces[at];
    targets.push((piece === '%t' ? next.branch : next.end) + 1);
    if (piece === '%e') next.branch = at;
    if (piece === '%?') next = enclosing.pop() ?? { ...outermost };
    if (piece === '%;') {
      enclosing.push(next);
      next = { branch: at, end: at };
    }
  }
  return targets.reverse();
}

function checkPadding(capability: string, pieces: string[][]): void {
  const padding = pieces.reduce((sum, [, , , width, precision]) => sum + Math.max(+(width ?? 0), +(precision ?? 0)), 0);
  if (padding <= MOST_PADDING) return;
  throw new Error(
    `The terminfo string ${JSON.stringify(capability.slice(0, 40))} is too wide for tparm: ` +
      'the limit for its widths and precisions together is 100,000. Use smaller ones.',
  );
}

/**
 * Turns a capability into a function of its parameters. The result holds one byte in each character, with padding
 * still in place. A missing parameter, an empty stack and a division by zero all give 0. Throws if it is too wide.
 */
export function compile(capability: string): (...params: Parameter[]) => string {
  const pieces = [...capability.matchAll(PIECE)];
  checkPadding(capability, pieces);
  const targets = jumpTargets(pieces);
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
      t: () => (next = popNumber() ? next : targets[at]),
      e: () => (next = targets[at]),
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
  return text.includes('$') ? text.replace(/\$<[\d.]+[*/]*>/g, '') : text;
}
