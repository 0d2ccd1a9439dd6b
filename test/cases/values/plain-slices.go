package main

import (
	"fmt"
	"sort"
)

type Stack struct{ items []int }

func (s *Stack) Push(item int) { s.items = append(s.items, item) }

func (s *Stack) Items() []int { return s.items }

func with(items []int, item int) []int { return append(items, item) }

func subsets(items, chosen []string, visit func([]string)) {
	visit(chosen)
	for i, item := range items {
		chosen = append(chosen, item)
		subsets(items[i+1:], chosen, visit)
		chosen = chosen[:len(chosen)-1]
	}
}

// None of these slices needs Go's rules for sharing.
func main() {
	stack := &Stack{items: make([]int, 0, 8)}
	stack.Push(2)
	stack.Push(1)
	stack.items[0] = 3
	fmt.Println(stack.Items())

	sizes := make([]int, 0, 4)
	sizes = with(sizes, 5)
	sizes = with(sizes, 4)
	sort.Ints(sizes)
	fmt.Println(sizes)

	ranks := make([]float64, 0, 4)
	ranks = append(ranks, 3, 1, 2)
	sort.Float64s(ranks)
	ranks = ranks[:2]
	fmt.Println(ranks)

	subsets([]string{"a", "b"}, nil, func(chosen []string) { fmt.Println(chosen) })
}
