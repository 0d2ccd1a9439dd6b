package main

import "fmt"

type Corner struct{ x, y int }

type Frame struct {
	corner Corner
	sides  [2]int
}

func main() {
	// A pointer to a part sees an assignment of the whole.
	scores := [2]int{23, 20}
	first := &scores[0]
	scores = [2]int{96, *first}
	kept := scores
	*first++
	fmt.Println(*first, kept)

	frame := Frame{Corner{1, 2}, [2]int{3, 4}}
	corner, sides := &frame.corner, frame.sides[:]
	frame = Frame{Corner{5, 6}, [2]int{7, 8}}
	fmt.Println(*corner, sides)

	grid := [2][2]int{{1, 2}, {3, 4}}
	top := &grid[0]
	grid = [2][2]int{{5, 6}, {7, 8}}
	top[1] = 0
	fmt.Println(*top, grid)

	home := Corner{35, 56}
	current := &home
	before := *current
	home.x += 100
	fmt.Println(before, *current)

	// A slice that moves leaves its pointers behind.
	path := []Corner{{1, 1}}
	start := &path[0]
	path = append(path, Corner{2, 2})
	start.x = 9
	fmt.Println(*start, path)
}
