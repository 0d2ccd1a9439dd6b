export class ListElement {
  list: LinkedList | null = null;
  before: ListElement | null = null;
  behind: ListElement | null = null;

  constructor(public value: unknown = null) {}

  next(): ListElement | null {
    return this.behind;
  }

  prev(): ListElement | null {
    return this.before;
  }
}

export class LinkedList {
  #first: ListElement | null = null;
  #last: ListElement | null = null;
  #length = 0;

  init(): this {
    [this.#first, this.#last, this.#length] = [null, null, 0];
    return this;
  }

  len(): number {
    return this.#length;
  }

  front(): ListElement | null {
    return this.#first;
  }

  back(): ListElement | null {
    return this.#last;
  }

  pushFront(value: unknown): ListElement {
    return this.#link(new ListElement(value), null);
  }

  pushBack(value: unknown): ListElement {
    return this.#link(new ListElement(value), this.#last);
  }

  pushBackList(other: LinkedList): void {
    for (const value of other.#values()) this.pushBack(value);
  }

  pushFrontList(other: LinkedList): void {
    for (const value of other.#values().reverse()) this.pushFront(value);
  }

  insertBefore(value: unknown, mark: ListElement): ListElement | null {
    return mark.list === this ? this.#link(new ListElement(value), mark.before) : null;
  }

  insertAfter(value: unknown, mark: ListElement): ListElement | null {
    return mark.list === this ? this.#link(new ListElement(value), mark) : null;
  }

  moveToFront(element: ListElement): void {
    this.#move(element, null);
  }

  moveToBack(element: ListElement): void {
    this.#move(element, this.#last);
  }

  moveBefore(element: ListElement, mark: ListElement): void {
    if (mark.list === this && mark !== element) this.#move(element, mark.before);
  }

  moveAfter(element: ListElement, mark: ListElement): void {
    if (mark.list === this) this.#move(element, mark);
  }

  remove(element: ListElement): unknown {
    if (element.list === this) {
      this.#join(element.before, element.behind);
      [element.list, element.before, element.behind] = [null, null, null];
      this.#length--;
    }
    return element.value;
  }

  #move(element: ListElement, previous: ListElement | null): void {
    if (element.list !== this || element === previous) return;
    this.remove(element);
    this.#link(element, previous);
  }

  #link(element: ListElement, previous: ListElement | null): ListElement {
    this.#join(element, previous ? previous.behind : this.#first);
    this.#join(previous, element);
    element.list = this;
    this.#length++;
    return element;
  }

  #join(left: ListElement | null, right: ListElement | null): void {
    if (left) left.behind = right;
    else this.#first = right;
    if (right) right.before = left;
    else this.#last = left;
  }

  #values(): unknown[] {
    const values: unknown[] = [];
    for (let element = this.#first; element; element = element.behind) values.push(element.value);
    return values;
  }
}
