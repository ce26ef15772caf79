export type { ProgramError } from '../worker/messages.ts';
export { mount } from './mount.ts';
export type { MountOptions } from './options.ts';
export type { Session, SessionEvents } from './session.ts';
