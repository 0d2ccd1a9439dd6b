package main

import "fmt"

type Stack []float64

func (s *Stack) Push(value float64) { *s = append(*s, value) }

func (s *Stack) Pop() float64 {
	top := (*s)[len(*s)-1]
	*s = (*s)[:len(*s)-1]
	return top
}

func note(lines *[]string, line string) { *lines = append(*lines, line) }

// An earlier copy of the slice keeps its length.
func grow(sizes *[]int) (before []int) {
	before = *sizes
	*sizes = append(*sizes, 2)
	return before
}

func main() {
	var stack Stack
	stack.Push(1)
	stack.Push(2)
	top := stack.Pop()
	fmt.Println(top, stack)

	lines := []string{"a"}
	older := lines
	note(&lines, "b")
	fmt.Println(older, lines)

	sizes := []int{1}
	before := grow(&sizes)
	fmt.Println(before, sizes)
}
