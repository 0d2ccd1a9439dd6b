export class Ring {
  value: unknown = null;
  #next: Ring = this;
  #prev: Ring = this;

  next(): Ring {
    return this.#next;
  }

  prev(): Ring {
    return this.#prev;
  }

  move(steps: number): Ring {
    let ring: Ring = this;
    for (let i = 0; i < Math.abs(steps); i++) ring = steps < 0 ? ring.#prev : ring.#next;
    return ring;
  }

  /** Makes `other` the next element, and gives the one that was. */
  link(other: Ring | null): Ring {
    const next = this.#next;
    if (other) {
      const last = other.#prev;
      [this.#next, other.#prev] = [other, this];
      [last.#next, next.#prev] = [next, last];
    }
    return next;
  }

  unlink(count: number): Ring | null {
    return count > 0 ? this.link(this.move(count + 1)) : null;
  }

  len(): number {
    let length = 0;
    this.do(() => length++);
    return length;
  }

  do(visit: (value: unknown) => void): void {
    visit(this.value);
    for (let ring = this.#next; ring !== this; ring = ring.#next) visit(ring.value);
  }
}

export function newRing(size: number): Ring {
  const ring = new Ring();
  for (let i = 1; i < size; i++) ring.link(new Ring());
  return ring;
}
