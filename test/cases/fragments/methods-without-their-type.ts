class Kiln {
  target(degrees: number): Kiln {
    this._target = degrees;
    this.log.push(Object.assign(new Reading(), { kiln: this }));
    return this;
  }
}

class Reading {
  stale(): boolean {
    return this.age > 60;
  }
}

export type Heat = any;

export const Heat = {
  doubled(h: Heat): Heat {
    return h * 2;
  },
};

export type Queue = any[];

export const Queue = {
  drop(q: Ref<Queue>): void {
    q.value = [...q.value.slice(0, 0), ...q.value.slice(1)];
  },
};

// assumed, line 1: Not in the snippet, so declared from how they are used: Kiln, Reading, Heat, Queue.