/** Attributes and colours as the terminal knows them. A negative colour is its own default. */
export interface Look {
  attributes: number;
  foreground: number;
  background: number;
}

/**
 * What the engine needs for a terminal that is known only by its entry. It comes with the profile, so a program that
 * has only the bundled ones does not load it.
 */
export interface Caution {
  lookChanger(profile: Profile): (from: Look | undefined, to: Look) => string;
  isDoubtful(glyph: number): boolean;
  fitApart(glyph: number, room: number): { text: string; columns: number };
}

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
  /** Present unless the terminal is known to be xterm.js, and not one that merely goes by the same name. */
  readonly caution?: Caution;
  /** Whether lines have to be drawn in UTF-8, where the host knows better than the entry's `U8`. */
  readonly linesInUtf8?: boolean;
}
