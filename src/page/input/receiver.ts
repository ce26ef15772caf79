/** The program that input goes to. */
export interface Receiver {
  running(): boolean;
  /** Whether the terminal may not have the program's modes yet. */
  behind(): boolean;
  send(text: string): void;
}
