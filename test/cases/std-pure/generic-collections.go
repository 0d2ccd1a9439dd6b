package main

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"sort"
	"strings"
)

type Pair[K comparable, V any] struct {
	Key   K
	Value V
}

func GroupBy[T any, K comparable](items []T, key func(T) K) map[K][]T {
	groups := make(map[K][]T)
	for _, item := range items {
		groups[key(item)] = append(groups[key(item)], item)
	}
	return groups
}

func Entries[M ~map[K]V, K cmp.Ordered, V any](m M) []Pair[K, V] {
	var pairs []Pair[K, V]
	for _, key := range slices.Sorted(maps.Keys(m)) {
		pairs = append(pairs, Pair[K, V]{key, m[key]})
	}
	return pairs
}

func Reduce[T, A any](items []T, start A, step func(A, T) A) A {
	for _, item := range items {
		start = step(start, item)
	}
	return start
}

func Sorted[T cmp.Ordered](items []T) []T {
	copied := make([]T, len(items))
	copy(copied, items)
	sort.Slice(copied, func(i, j int) bool { return copied[i] < copied[j] })
	return copied
}

func Join[T cmp.Ordered](a, b T) T { return a + b }

type Recent[T any] struct {
	slots []T
	next  int
}

func NewRecent[T any](size int) *Recent[T] { return &Recent[T]{slots: make([]T, size)} }
func (r *Recent[T]) Add(item T) {
	r.slots[r.next%len(r.slots)] = item
	r.next++
}

type List[T any] struct {
	head *link[T]
}
type link[T any] struct {
	value T
	next  *link[T]
}

func (l *List[T]) Push(value T) { l.head = &link[T]{value, l.head} }
func (l *List[T]) First() (value T, ok bool) {
	if l.head == nil {
		return
	}
	return l.head.value, true
}

func Names[T fmt.Stringer](items ...T) string {
	var names []string
	for _, item := range items {
		names = append(names, item.String())
	}
	return strings.Join(names, "/")
}

type Level int

func (l Level) String() string { return strings.Repeat("*", int(l)) }

func Show[T any](items []T) { fmt.Println(items, items[0]) }

func main() {
	words := []string{"pear", "fig", "plum", "kiwi"}
	fmt.Println(Entries(GroupBy(words, func(word string) int { return len(word) })))
	fmt.Println(Reduce(words, 0.5, func(sum float64, word string) float64 { return sum + float64(len(word)) }))
	fmt.Println(Sorted([]int{10, 9}), Sorted(words), Join("a", "b"), Join(1, 2))
	recent := NewRecent[int](3)
	recent.Add(7)
	fmt.Println(recent.slots)
	var list List[string]
	fmt.Println(list.First())
	list.Push("x")
	fmt.Println(list.First())
	fmt.Println(Names(Level(1), Level(2)))
	Show([]Level{3})
	Show([]float64{1e21, 2})
}
