/** An item's place in a {@link Chain}. */
export class Link<T> {
  readonly item: T;
  previous: Link<T> = this;
  next: Link<T> = this;

  constructor(item: T) {
    this.item = item;
  }

  /** Takes the item out of its chain. */
  remove(): void {
    this.previous.next = this.next;
    this.next.previous = this.previous;
    this.previous = this.next = this;
  }
}

/** Items in the order of adding. Unlike in a `Set`, removing one costs the same however many there are. */
export class Chain<T> {
  /** The links form a ring through this one, which has no item. */
  private readonly ends = new Link(undefined as T);

  get isEmpty(): boolean {
    return this.ends.next === this.ends;
  }

  add(item: T): Link<T> {
    const { ends } = this;
    const link = new Link(item);
    link.previous = ends.previous;
    link.next = ends;
    ends.previous.next = link;
    ends.previous = link;
    return link;
  }

  items(): T[] {
    const items: T[] = [];
    for (let link = this.ends.next; link !== this.ends; link = link.next) items.push(link.item);
    return items;
  }
}
