import type { Package } from "../table.ts";

export const sync: Package = {
  Locker: { type: "Locker" },
  "Locker.Lock": { js: "$0.lock()", contended: "acquireLock($0)" },
  Mutex: { type: "Mutex" },
  "Mutex.Lock": { js: "$0.lock()", contended: "acquireLock($0)" },
  RWMutex: { type: "RWMutex" },
  "RWMutex.Lock": { js: "$0.lock()", contended: "acquireLock($0)" },
  "RWMutex.RLock": { js: "$0.rLock()", contended: "acquireReadLock($0)" },
  "RWMutex.RLocker": "readLocker($0)",
  "RWMutex.TryLock": "$0.tryLock()",
  "RWMutex.Unlock": "$0.unlock()",

  Cond: { type: "Cond" },
  NewCond: "new Cond($0)",
  "Cond.Wait": { blocks: true },

  WaitGroup: { type: "WaitGroup" },
  "WaitGroup.Go": { awaitsCallbacks: true, outlivesMain: true },
  "WaitGroup.Wait": { blocks: true },

  Once: { type: "Once" },
  "Once.Do": { js: "$0.do($1)", withAsyncCallback: "$0.do($1)" },
  OnceFunc: { js: "onlyOnce($0)", wrapsCallback: true },
  OnceValue: { js: "onlyOnce($0)", wrapsCallback: true },
  OnceValues: { js: "onlyOnce($0)", wrapsCallback: true },

  Map: { type: "SyncMap" },
  "Map.Range": { js: "$0.range($1)", withAsyncCallback: "$0.rangeAsync($1)" },
  Pool: { type: "Pool", literal: "new Pool($0)" },
  "Pool.New": { nullable: true },
};

export const errgroup: Package = {
  Group: { type: "ErrorGroup" },
  "Group.Go": { awaitsCallbacks: true, outlivesMain: true },
  "Group.TryGo": { awaitsCallbacks: true, outlivesMain: true },
  "Group.SetLimit": {
    differs: "At the limit, go() queues the task and returns; in Go it blocks its caller.",
  },
  "Group.Wait": { blocks: true },
  WithContext: "errorGroupWith($0)",
};

export const semaphore: Package = {
  Weighted: { type: "Semaphore" },
  NewWeighted: "new Semaphore($0)",
  "Weighted.Acquire": { blocks: true },
};
