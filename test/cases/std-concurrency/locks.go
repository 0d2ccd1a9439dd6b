package main

import (
	"fmt"
	"sync"
	"sync/atomic"
	"time"
)

type Account struct {
	mu      sync.Mutex
	balance int
}

func (a *Account) Deposit(amount int) {
	a.mu.Lock()
	defer a.mu.Unlock()
	before := a.balance
	time.Sleep(time.Millisecond)
	a.balance = before + amount
}

type Cache struct {
	sync.RWMutex
	items map[string]int
	hits  atomic.Int64
}

func (c *Cache) Get(key string) int {
	c.RLock()
	defer c.RUnlock()
	c.hits.Add(1)
	return c.items[key]
}

func main() {
	var account Account
	var wg sync.WaitGroup
	var once sync.Once
	var calls uint64
	cache := &Cache{items: map[string]int{"fee": 1}}
	for i := 1; i <= 4; i++ {
		wg.Go(func() {
			once.Do(func() { fmt.Println("opening") })
			account.Deposit(i*10 - cache.Get("fee"))
			atomic.AddUint64(&calls, 1)
		})
	}
	wg.Wait()
	fmt.Println(account.balance, cache.hits.Load(), atomic.LoadUint64(&calls))

	var state int32
	fmt.Println(atomic.CompareAndSwapInt32(&state, 0, 5), atomic.CompareAndSwapInt32(&state, 0, 6))
	fmt.Println(atomic.SwapInt32(&state, 7), state)

	var ready atomic.Bool
	go func() { ready.Store(true) }()
	for !ready.Load() {
	}

	var seen sync.Map
	seen.Store("a", 1)
	actual, loaded := seen.LoadOrStore("a", 2)
	fmt.Println(actual, loaded)
	if v, ok := seen.Load("a"); ok {
		fmt.Println(v.(int) + 1)
	}

	cond := sync.NewCond(&sync.Mutex{})
	var queue []int
	go func() {
		cond.L.Lock()
		queue = append(queue, 9)
		cond.L.Unlock()
		cond.Signal()
	}()
	cond.L.Lock()
	for len(queue) == 0 {
		cond.Wait()
	}
	fmt.Println(queue)
	cond.L.Unlock()
}
