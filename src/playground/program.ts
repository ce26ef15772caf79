/** The profiles that a program can be run on. */
export const terms = ['xterm-256color', 'xterm-direct', 'xterm', 'vt100'] as const;

/** What a draft or a link holds. */
export interface Program {
  readonly code: string;
  readonly term: string;
}

/** The program in a parsed draft or link, if it holds one. */
export function programIn(value: unknown): Program | undefined {
  const { code, term } = Object(value);
  if (typeof code === 'string' && terms.includes(term)) return { code, term };
}
