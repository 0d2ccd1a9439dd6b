package main

import (
	"fmt"
	"sort"
	"strings"
	"sync"
	"time"
)

type Result struct {
	ID  int
	Out string
}
type Pool struct {
	tasks chan func()
	wg    sync.WaitGroup
}

func NewPool(n int) *Pool {
	p := &Pool{tasks: make(chan func())}
	p.wg.Add(n)
	for range n {
		go func() {
			defer p.wg.Done()
			for t := range p.tasks {
				p.safe(t)
			}
		}()
	}
	return p
}

func (p *Pool) safe(t func()) {
	defer func() {
		if r := recover(); r != nil {
			fmt.Println("panic:", r)
		}
	}()
	t()
}

type Future[T any] struct {
	done chan struct{}
	v    T
}

func Async[T any](f func() T) *Future[T] {
	r := &Future[T]{done: make(chan struct{})}
	go func() { r.v = f(); close(r.done) }()
	return r
}
func (f *Future[T]) Get() T { <-f.done; return f.v }
func main() {
	p := NewPool(2)
	results := make(chan *Result)
	go func() {
		for i := range 4 {
			p.tasks <- func() {
				if i == 2 {
					panic("two")
				}
				results <- &Result{i, strings.Repeat("x", i)}
			}
		}
		close(p.tasks)
		p.wg.Wait()
		close(results)
	}()
	var all []Result
	for r := range results {
		all = append(all, *r)
	}
	sort.Slice(all, func(i, j int) bool { return all[i].ID > all[j].ID })
	r, ok := <-results
	fmt.Println(all, r == nil, ok)
	var status string = "new"
	var last *Result
	f := Async(func() int { status = "ran"; last = &all[0]; return 7 })
	if f.Get() == 7 && status == "ran" && last != nil {
		fmt.Println(last.ID)
	}
	load := sync.OnceValue(func() int { time.Sleep(time.Millisecond); return 3 })
	fmt.Println(load() + load())
}
