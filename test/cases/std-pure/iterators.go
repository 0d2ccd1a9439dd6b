package main

import (
	"fmt"
	"iter"
	"maps"
	"slices"
)

type Tree struct {
	Left, Right *Tree
	Value       int
}

func (t *Tree) walk(yield func(int) bool) bool {
	return t == nil || t.Left.walk(yield) && yield(t.Value) && t.Right.walk(yield)
}

func (t *Tree) All() iter.Seq[int] { return func(yield func(int) bool) { t.walk(yield) } }

func Naturals() iter.Seq[int] {
	return func(yield func(int) bool) {
		defer fmt.Println("closed")
		for i := 0; yield(i); i++ {
		}
	}
}

func Filter[T any](source iter.Seq[T], keep func(T) bool) iter.Seq[T] {
	return func(yield func(T) bool) {
		for item := range source {
			if keep(item) && !yield(item) {
				return
			}
		}
	}
}

func Take[T any](source iter.Seq[T], count int) iter.Seq[T] {
	return func(yield func(T) bool) {
		taken := 0
		for item := range source {
			if taken == count || !yield(item) {
				return
			}
			taken++
		}
	}
}

func Fibonacci(yield func(int, int) bool) {
	for i, a, b := 0, 0, 1; ; i, a, b = i+1, b, a+b {
		if !yield(i, a) {
			fmt.Println("stopped at", i)
			return
		}
	}
}

func Countdown(from int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for i := from; i > 0; i-- {
			if !yield(i) {
				break
			}
		}
		fmt.Println("lift-off")
	}
}

func Squares() iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		for i := 1; i < 3; i++ {
			if more := yield(i, i*i); !more {
				return
			}
		}
	}
}

func main() {
	tree := &Tree{&Tree{nil, nil, 1}, &Tree{nil, nil, 3}, 2}
	fmt.Println(slices.Collect(tree.All()))
	fmt.Println(slices.Collect(Take(Filter(Naturals(), func(n int) bool { return n%2 == 1 }), 3)))
	for i, n := range Fibonacci {
		if n > 10 {
			fmt.Println(i, n)
			break
		}
	}
	for n := range Countdown(3) {
		fmt.Println(n)
		break
	}
	fmt.Println(maps.Collect(Squares()))
}
