import type { Main } from '../process/context.ts';

/** While a test drives a program, `run` gives its `main` to this function and leaves the real terminal alone. */
export const handover: { take?: (main: Main) => void } = {};
