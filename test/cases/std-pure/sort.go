package main

import (
	"fmt"
	"sort"
)

type Runner struct {
	Name string
	Time float64
	Laps int
}

type byName []Runner

func (r byName) Len() int           { return len(r) }
func (r byName) Less(i, j int) bool { return r[i].Name < r[j].Name }
func (r byName) Swap(i, j int)      { r[i], r[j] = r[j], r[i] }

func main() {
	runners := []Runner{{"Mo", 61.5, 3}, {"Al", 59, 10}, {"Zed", 61.5, 9}, {"Bo", 70, 3}}
	sort.Slice(runners, func(i, j int) bool { return runners[i].Laps > runners[j].Laps })
	fmt.Println(runners)
	sort.SliceStable(runners, func(i, j int) bool {
		if runners[i].Time != runners[j].Time {
			return runners[i].Time < runners[j].Time
		}
		return runners[i].Name < runners[j].Name
	})
	fmt.Println(runners)
	sort.Sort(byName(runners))
	fmt.Println(runners, sort.IsSorted(byName(runners)))
	sort.Sort(sort.Reverse(byName(runners)))
	fmt.Println(runners)

	laps := []int{10, 9, 100, 1}
	sort.Ints(laps[1:])
	fmt.Println(laps)
	sort.Sort(sort.Reverse(sort.IntSlice(laps)))
	fmt.Println(laps, sort.Search(len(laps), func(i int) bool { return laps[i] < 10 }))

	votes := map[string]int{"b": 2, "a": 1, "C": 3}
	names := []string{"b", "a", "C"}
	sort.Strings(names)
	fmt.Println(names, sort.SearchStrings(names, "b"))
	sort.Slice(names, func(i, j int) bool { return votes[names[i]] < votes[names[j]] })
	fmt.Println(names)
}
