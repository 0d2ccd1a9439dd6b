package main

import (
	"errors"
	"fmt"
	"sort"
	"sync"
	"sync/atomic"
	"time"
)

type Source interface {
	Next() (int, error)
}

type fixed struct{ n int }

func (f fixed) Next() (int, error) { return f.n, nil }

type queued struct{ ch chan int }

func (q queued) Next() (int, error) {
	n, ok := <-q.ch
	if !ok {
		return 0, errors.New("drained")
	}
	return n, nil
}

func total(sources ...Source) (int, error) {
	sum := 0
	for _, source := range sources {
		n, err := source.Next()
		if err != nil {
			return 0, fmt.Errorf("total: %w", err)
		}
		sum += n
	}
	return sum, nil
}

func mapped[T, U any](in <-chan T, f func(T) U) <-chan U {
	out := make(chan U)
	go func() {
		defer close(out)
		for item := range in {
			out <- f(item)
		}
	}()
	return out
}

func slowly(n int64) int64 {
	time.Sleep(time.Millisecond)
	return n
}

type Tally struct {
	mu sync.Mutex
	n  int
}

func (t *Tally) String() string {
	t.mu.Lock()
	defer t.mu.Unlock()
	return fmt.Sprint("tally ", t.n)
}

var gate sync.Mutex

var limit = sync.OnceValue(func() int64 { return slowly(3) })

func main() {
	ch := make(chan int, 1)
	ch <- 2
	close(ch)
	fmt.Println(total(fixed{1}, queued{ch}))
	fmt.Println(total(queued{ch}))

	words := make(chan int, 2)
	words <- 1
	words <- 2
	close(words)
	for n := range mapped(words, func(n int) int64 { return slowly(int64(n)) * 2 }) {
		fmt.Println(n)
	}

	var sum int64
	var wg sync.WaitGroup
	tally := &Tally{}
	for i := range limit() {
		wg.Add(1)
		go func(n int64, wg *sync.WaitGroup) {
			defer wg.Done()
			atomic.AddInt64(&sum, slowly(n+1))
			gate.Lock()
			slowly(0)
			gate.Unlock()
			tally.mu.Lock()
			tally.n++
			tally.mu.Unlock()
		}(i, &wg)
	}
	wg.Wait()
	fmt.Println(sum, tally)

	steps := map[string]func() int64{"fast": func() int64 { return 1 }, "slow": func() int64 { return slowly(2) }}
	fmt.Println(steps["fast"]() + steps["slow"]())

	numbers := []int{3, 1, 2}
	sort.Slice(numbers, func(i, j int) bool { return numbers[i] < numbers[j] })
	fmt.Println(numbers)
}
