package main

import (
	"errors"
	"fmt"
	"iter"
	"maps"
	"slices"
	"strconv"
	"strings"
)

type Node struct {
	value    int
	children []*Node
}

func (n *Node) All() iter.Seq[int] {
	return func(yield func(int) bool) {
		if !yield(n.value) {
			return
		}
		for _, child := range n.children {
			for value := range child.All() {
				if !yield(value) {
					return
				}
			}
		}
	}
}

type Playlist struct{ songs []string }

func (p *Playlist) Each(yield func(int, string) bool) {
	for i, song := range p.songs {
		if !yield(i, song) {
			break
		}
	}
}

func Numbers(text string) iter.Seq2[int, error] {
	return func(yield func(int, error) bool) {
		for field := range strings.FieldsSeq(text) {
			n, err := strconv.Atoi(field)
			if err != nil {
				yield(0, fmt.Errorf("field %q: %w", field, err))
				return
			}
			if !yield(n, nil) {
				return
			}
		}
	}
}

func Total(text string) (int, error) {
	total := 0
	for n, err := range Numbers(text) {
		if err != nil {
			return 0, err
		}
		total += n
	}
	return total, nil
}

func Zip[A, B any](first iter.Seq[A], second iter.Seq[B]) iter.Seq2[A, B] {
	return func(yield func(A, B) bool) {
		next, stop := iter.Pull(second)
		defer stop()
		for a := range first {
			b, ok := next()
			if !ok || !yield(a, b) {
				return
			}
		}
	}
}

func Doubled(source iter.Seq[int]) iter.Seq[int] {
	return func(yield func(int) bool) {
		source(func(n int) bool { return yield(2 * n) })
	}
}

func main() {
	tree := &Node{1, []*Node{{2, []*Node{{3, nil}}}, {4, nil}}}
	fmt.Println(slices.Collect(Doubled(tree.All())))
	list := &Playlist{[]string{"a", "b"}}
	for i, song := range list.Each {
		fmt.Println(i, song)
	}
	fmt.Println(Total("1 2"))
	_, err := Total("1 x")
	fmt.Println(err, errors.Is(err, strconv.ErrSyntax))
	fmt.Println(maps.Collect(Zip(slices.Values(list.songs), tree.All())))
	for range tree.All() {
		fmt.Print(".")
	}
	fmt.Println()
}
