// What menus and forms have in common: hooks, and an array that the program keeps.
import { E_OK } from '../../../curses/library-codes.ts';
import type { Imports, Machine } from '../../runtime/machine.ts';
import type { Handles } from './handles.ts';
import { each } from './shapes.ts';

type Hook<Owner> = ((owner: Owner) => void) & { address?: number };

/** The imports that set hooks, and those that give them back. */
export function hookImports<Owner extends object>(
  machine: Machine,
  owners: Handles<Owner>,
  setters: Record<string, (owner: Owner | null, hook: Hook<Owner> | null) => number>,
  getters: Record<string, (owner: Owner | null) => Hook<Owner> | null>,
): Imports {
  function hookAt(address: number): Hook<Owner> | null {
    const hook = (owner: Owner): unknown => machine.call('curses_notify', address, owners.update(owner));
    return address ? Object.assign(hook, { address }) : null;
  }
  return {
    ...each(setters, (set) => (owner, address) => set(owners.at(owner), hookAt(address))),
    ...each(getters, (get) => (owner) => get(owners.at(owner))?.address ?? 0),
  };
}

/** The arrays of items or fields. A program gets back the very array that it gave, often to free it. */
export class Arrays<Owner extends object, Member extends object> {
  readonly #members: Handles<Member>;
  readonly #connect: (owner: Owner | null, members: Member[] | null) => number;
  readonly #pointers = new WeakMap<Owner, number>();

  constructor(members: Handles<Member>, connect: (owner: Owner | null, members: Member[] | null) => number) {
    this.#members = members;
    this.#connect = connect;
  }

  set(owner: Owner | null, array: number): number {
    const status = this.#connect(owner, this.#members.listAt(array));
    if (owner && status === E_OK) this.#pointers.set(owner, array);
    return status;
  }

  of(owner: Owner | null): number {
    return (owner && this.#pointers.get(owner)) ?? 0;
  }
}
