package main

import (
	"fmt"
	"sync"
	"sync/atomic"
	"time"
)

type call struct {
	wg  sync.WaitGroup
	val string
}
type Group struct {
	mu sync.Mutex
	m  map[string]*call
}

func (g *Group) Do(key string, fn func() string) (string, bool) {
	g.mu.Lock()
	if g.m == nil {
		g.m = make(map[string]*call)
	}
	if c, ok := g.m[key]; ok {
		g.mu.Unlock()
		c.wg.Wait()
		return c.val, true
	}
	c := new(call)
	c.wg.Add(1)
	g.m[key] = c
	g.mu.Unlock()
	c.val = fn()
	c.wg.Done()
	return c.val, false
}

type Config struct{ v int }

func main() {
	var g Group
	var shared, loads atomic.Int32
	var cfg atomic.Pointer[Config]
	var wg sync.WaitGroup
	for range 4 {
		wg.Go(func() {
			if _, s := g.Do("k", func() string { loads.Add(1); time.Sleep(5 * time.Millisecond); cfg.Store(&Config{2}); return "v" }); s {
				shared.Add(1)
			}
		})
	}
	wg.Wait()
	if c := cfg.Load(); c != nil {
		fmt.Println(loads.Load(), shared.Load(), *c)
	}
}
