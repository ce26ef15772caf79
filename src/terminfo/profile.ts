/**
 * A terminal's description, keyed by terminfo's short capability names. A capability that the terminal lacks is absent.
 * Strings hold one byte in each character, with escapes resolved and with parameters and padding still in place.
 */
export interface Profile {
  /** The name, any aliases, and last the description, as in `vt100|vt100-am|DEC VT100`. */
  readonly names: readonly string[];
  readonly flags: Readonly<Record<string, true | undefined>>;
  readonly numbers: Readonly<Record<string, number | undefined>>;
  readonly strings: Readonly<Record<string, string | undefined>>;
  /** Set where the terminal is known to be xterm.js, and not one that merely goes by the same name. */
  readonly isXtermJs?: boolean;
  /** Whether lines have to be drawn in UTF-8, where the user has said so or denied it. Otherwise `U8` tells. */
  readonly linesInUtf8?: boolean;
}
