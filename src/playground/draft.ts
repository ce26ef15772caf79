// Drafts in localStorage, as JSON: `{ "version": 1, "term": "vt100", "code": "…", "solved": true }`.
import { type Program, programIn } from './program.ts';

const VERSION = 1;

export interface Draft extends Program {
  /** Whether its exercise has ever passed. */
  readonly solved?: boolean;
}

const keyOf = (name: string): string => `webcurses.draft.${name}`;

function parse(stored: string): Draft | undefined {
  try {
    const value = JSON.parse(stored);
    const program = programIn(value);
    if (program && value.version === VERSION) return value.solved === true ? { ...program, solved: true } : program;
  } catch {
    return undefined;
  }
}

/** The draft called `name`. One that cannot be read is copied aside, so that the next save does not destroy it. */
export function loadDraft(name: string): { draft?: Draft; warning?: string } {
  try {
    const stored = localStorage.getItem(keyOf(name));
    if (stored === null) return {};
    const draft = parse(stored);
    if (draft) return { draft };
    const copy = `${keyOf(name)}.unread`;
    localStorage.setItem(copy, stored);
    return {
      warning: `Your draft is damaged, or from a newer release. A copy is in this browser's storage as “${copy}”.`,
    };
  } catch {
    // Storage is turned off or full, which the first save will report.
    return {};
  }
}

/** Stores a draft, and gives a warning for the user if that failed. */
export function saveDraft(name: string, draft: Draft): string | undefined {
  try {
    localStorage.setItem(keyOf(name), JSON.stringify({ version: VERSION, ...draft }));
  } catch {
    return "Your changes will not survive a reload: this browser's storage is full or turned off. Keep a copy.";
  }
}
