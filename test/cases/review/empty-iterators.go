package main

import (
	"fmt"
	"iter"
	"slices"
)

type List[T any] struct {
	v    T
	next *List[T]
}

func (l *List[T]) Cons(v T) *List[T] { return &List[T]{v, l} }
func (l *List[T]) All() iter.Seq[T] {
	return func(yield func(T) bool) {
		for n := l; n != nil; n = n.next {
			if !yield(n.v) {
				return
			}
		}
	}
}
func (l *List[T]) Len() (n int) {
	for ; l != nil; l = l.next {
		n++
	}
	return
}
func Filter[T any](s iter.Seq[T], ok func(T) bool) iter.Seq[T] {
	return func(yield func(T) bool) {
		for v := range s {
			if ok(v) && !yield(v) {
				return
			}
		}
	}
}

type Tree struct {
	l, r *Tree
	v    int
}

func (t *Tree) Sum() int {
	if t == nil {
		return 0
	}
	return t.l.Sum() + t.v + t.r.Sum()
}
func (t *Tree) Describe() string { return fmt.Sprint("sum ", t.Sum()) }
func main() {
	var l *List[int]
	fmt.Println(slices.Collect(l.All()), l.Len())
	for i := range 5 {
		l = l.Cons(i)
	}
	next, stop := iter.Pull(Filter(l.All(), func(v int) bool { return v%2 == 0 }))
	defer stop()
	for v, ok := next(); ok; v, ok = next() {
		fmt.Println(v)
	}
	var t *Tree
	fmt.Println(t.Describe())
}
