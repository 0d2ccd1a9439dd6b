func (c *Cache[K, V]) Take(key K) (value V) {
	if entry, ok := c.entries[key]; ok {
		value = entry.value
	}
	return value
}

func (c *Cache[K, V]) DB() string { return c.db() }
func (c *Cache[K, V]) db() string { return "cache" }

func (c *Cache[K, V]) Error() any { return c.failure }
