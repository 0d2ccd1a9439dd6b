package main

import (
	"cmp"
	"fmt"
	"iter"
	"maps"
	"slices"
	"strings"
)

type Point struct{ X, Y int }

func main() {
	sizes := []int{10, 9, 9, 100, 1}
	sorted := slices.Clone(sizes)
	slices.Sort(sorted)
	unique := slices.Compact(sorted)
	fmt.Println(sizes, sorted, unique, slices.Max(sizes), slices.Contains(sizes, 9))
	fmt.Println(slices.BinarySearch(unique, 11))
	sizes = slices.Insert(sizes, 1, 7, 8)
	sizes = slices.Delete(sizes, 0, 1)
	sizes = slices.DeleteFunc(sizes, func(n int) bool { return n == 9 })
	fmt.Println(sizes, slices.Concat(sizes, unique), slices.Collect(slices.Chunk(sizes, 3)))

	points := []Point{{2, 1}, {1, 5}, {1, 2}}
	slices.SortFunc(points, func(a, b Point) int {
		return cmp.Or(cmp.Compare(a.X, b.X), cmp.Compare(b.Y, a.Y))
	})
	fmt.Println(points, slices.Index(points, Point{2, 1}), slices.Equal(points[:1], []Point{{1, 5}}))
	moved := slices.Clone(points)
	moved[0].X = 9
	fmt.Println(points[0], moved[0])

	stock := map[string]int{"pear": 0, "fig": 4, "apple": 2}
	kept := maps.Clone(stock)
	maps.DeleteFunc(kept, func(_ string, count int) bool { return count == 0 })
	fmt.Println(strings.Join(slices.Sorted(maps.Keys(stock)), " "), kept, maps.Equal(stock, kept))
	visited := maps.Clone(map[Point]bool{{1, 2}: true})
	fmt.Println(visited[Point{1, 2}], cmp.Or("", "none"))

	backward := slices.Backward(unique)
	for range 2 {
		for i, size := range backward {
			fmt.Println(i, size)
			break
		}
	}
	next, stop := iter.Pull(slices.Values(unique))
	fmt.Println(next())
	stop()
	fmt.Println(next())
}
