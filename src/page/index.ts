export type { ProgramError } from '../process/failure.ts';
export { mount } from './mount.ts';
export type { MountOptions } from './options.ts';
export type { Session, SessionEvents } from './session.ts';
