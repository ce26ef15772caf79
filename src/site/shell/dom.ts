export { button, html, some } from '../../playground/dom.ts';

export const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
