// The worker's side in one module, for pages with no build step.
export * from '../curses/index.ts';
export * from '../form/index.ts';
export * from '../menu/index.ts';
export * from '../panel/index.ts';
export * from '../terminfo/index.ts';
export * from './run.ts';
