export class Job {
  constructor(
    public name = "",
    public priority = 0,
  ) {}
}

export type Queue = Job[];

export const Queue = {
  len(q: Queue): number {
    return q.length;
  },

  less(q: Queue, i: number, j: number): boolean {
    return q[i].priority < q[j].priority;
  },

  swap(q: Queue, i: number, j: number): void {
    [q[i], q[j]] = [q[j], q[i]];
  },

  push(q: Ref<Queue>, job: unknown): void {
    q.value.push(cast(job, Job));
  },

  pop(q: Ref<Queue>): unknown {
    const last = q.value[q.value.length - 1];
    q.value.pop();
    return last;
  },
};

function main(): void {
  const queue: Ref<Queue> = {
    value: [
      new Job("wash", 2),
      new Job("dry", 2),
      new Job("sort", 1),
      new Job("fold", 2),
    ],
  };
  heapify(box(queue, queuePointerType));
  heapPush(box(queue, queuePointerType), new Job("buy soap", 0));
  while (Queue.len(queue.value) > 0) {
    console.log(cast(heapPop(box(queue, queuePointerType)), Job).name);
  }

  const recent = new LinkedList();
  const first = recent.pushBack("a");
  const second = recent.pushBack("b");
  recent.insertBefore("c", second);
  recent.moveToBack(first);
  recent.remove(recent.front()!);
  for (let e: ListElement | null = recent.front(); e !== null; e = e.next()) {
    console.log(`${cast(e.value, "string")} ${recent.len()}`);
  }

  let seats = newRing(4);
  for (let i = 0, end = seats.len(); i < end; i++) {
    seats.value = i;
    seats = seats.next();
  }
  seats.unlink(2);
  seats.do((seat: unknown) => {
    console.log(show(seat));
  });
}
