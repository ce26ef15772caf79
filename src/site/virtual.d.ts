// The modules that the plugins in scripts/site/ make at build time.

declare module 'virtual:api' {
  /** One public export of the package. */
  export interface ApiEntry {
    readonly name: string;
    /** What to import it from: `webcurses`, `webcurses/menu`, ... */
    readonly entry: string;
    /** Its section of the reference: `Output options`, `Writing text`, ... */
    readonly subject: string;
    readonly kind: 'function' | 'constant' | 'variable' | 'type';
    /** As in `leaveok(win: WINDOW | null, enabled: boolean): Status`. Overloads take a line each. */
    readonly signature: string;
    /** The call in C and in Python, where they have it: `int beep(void)`, `window.addstr([y, x,] str, [attr])`. */
    readonly c?: string;
    readonly python?: string;
    /** The doc comment as Markdown, with other exports' names in backticks. */
    readonly doc: string;
  }
  const entries: readonly ApiEntry[];
  export default entries;
}

declare module '*?highlight' {
  const html: string;
  export default html;
}
