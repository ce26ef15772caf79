/** The program that input goes to. */
export interface Receiver {
  running(): boolean;
  /** Whether the terminal may not have the program's modes yet. */
  behind(): boolean;
  /** The string capabilities of the profile that the program uses, once it has opened a screen. */
  keys(): Record<string, string | undefined> | undefined;
  send(text: string): void;
}
