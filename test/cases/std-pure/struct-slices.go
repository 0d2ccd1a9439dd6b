package main

import (
	"fmt"
	"maps"
	"slices"
	"sort"
	"strings"
)

type Item struct {
	Name string
	Size [2]int
}

type Shelf struct{ items []*Item }

func (s *Shelf) Remove(name string) {
	if i := slices.IndexFunc(s.items, func(item *Item) bool { return item.Name == name }); i >= 0 {
		s.items = slices.Delete(s.items, i, i+1)
	}
}

func (s *Shelf) Sort() {
	sort.Slice(s.items, func(i, j int) bool { return strings.ToLower(s.items[i].Name) < strings.ToLower(s.items[j].Name) })
}

func main() {
	shelf := &Shelf{[]*Item{{Name: "c"}, {Name: "B"}, {Name: "a"}}}
	shelf.Remove("c")
	shelf.Sort()
	shelf.items = slices.DeleteFunc(shelf.items, func(item *Item) bool { return item.Name == "B" })
	fmt.Println(len(shelf.items), shelf.items[0].Name)

	items := []Item{{"box", [2]int{1, 2}}, {"box", [2]int{1, 2}}, {"jar", [2]int{}}}
	fmt.Println(slices.Contains(items, Item{"jar", [2]int{}}), slices.Index(items, Item{"box", [2]int{1, 3}}))
	both := slices.Concat(items, items)
	both[0].Size[0] = 9
	largest := slices.MaxFunc(items, func(a, b Item) int { return strings.Compare(a.Name, b.Name) })
	largest.Name = "urn"
	fmt.Println(items, both[3], len(slices.Compact(items)))

	byName := map[string]Item{"box": items[0]}
	values := slices.Collect(maps.Values(byName))
	values[0].Name = "bin"
	fmt.Println(byName, maps.Equal(byName, maps.Clone(byName)))

	var none []int
	fmt.Println(slices.Clone(none) == nil, slices.Clone([]int{}) == nil, strings.Fields("") == nil)
	cloned := maps.Clone(map[string]int{})
	cloned["a"] = 1
	digits := [3]int{3, 1, 2}
	slices.Sort(digits[:])
	runes := []rune("cab")
	sort.Slice(runes, func(i, j int) bool { return runes[i] < runes[j] })
	slices.Reverse(runes[1:])
	fmt.Println(cloned, digits, string(runes))
}
