package main

import (
	"fmt"
	"maps"
	"slices"
)

type Set[T comparable] map[T]struct{}

func (s Set[T]) Add(item T) { s[item] = struct{}{} }

func (s Set[T]) Has(item T) bool {
	_, ok := s[item]
	return ok
}

type Graph struct {
	edges map[string]map[string]struct{}
}

func (g *Graph) Link(from, to string) {
	if g.edges[from] == nil {
		g.edges[from] = make(map[string]struct{})
	}
	g.edges[from][to] = struct{}{}
}

var stopWords = map[string]struct{}{
	"a":   {}, // an article
	"the": {},
}

func main() {
	seen := Set[int]{}
	for _, n := range []int{3, 1, 3, 2} {
		if !seen.Has(n) {
			seen.Add(n)
		}
	}
	delete(seen, 1)
	total := 0
	for n := range seen {
		total += n
	}
	fmt.Println(len(seen), total, slices.Sorted(maps.Keys(seen)))

	g := Graph{edges: map[string]map[string]struct{}{}}
	g.Link("a", "b")
	g.Link("a", "c")
	if _, linked := g.edges["b"]["a"]; !linked {
		fmt.Println(len(g.edges["a"]), len(g.edges["z"]))
	}
	_, isStop := stopWords["the"]
	clear(stopWords)
	fmt.Println(isStop, len(stopWords))
}
