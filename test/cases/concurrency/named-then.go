package main

import (
	"fmt"
	"strconv"
)

type Future struct{ value chan int }

func Start(work func() int) *Future {
	f := &Future{make(chan int, 1)}
	go func() { f.value <- work() }()
	return f
}

func (f *Future) Then(next func(int) int) *Future {
	n := <-f.value
	return Start(func() int { return next(n) })
}

func Then(n int) int { return n + 1 }

func Must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func main() {
	first := Start(func() int { return Must(strconv.Atoi("20")) })
	fmt.Println(<-first.Then(Then).Then(func(n int) int { return n * 2 }).value)
}
