class Cache<K, V> {
  constructor(readonly zero: V) {}

  take(key: K): V {
    let value = this.zero;
    const entry = this.entries.get(key);
    if (entry !== undefined) {
      value = entry.value;
    }
    return value;
  }

  db(): string {
    return this._db();
  }

  _db(): string {
    return "cache";
  }

  error(): unknown {
    return this.failure;
  }
}

// assumed, line 1: Not in the snippet, so declared from how it is used: Cache.