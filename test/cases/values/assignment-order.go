package main

import "fmt"

type Cell struct{ row, column int }

var level = 1

func raise() int {
	level *= 2
	return level
}

func firstFree() (int, int) { return 1, 2 }

func main() {
	slots := []int{0, 0, 0}
	at := 0
	at, slots[at] = firstFree()
	fmt.Println(at, slots)

	low, high := 1, 2
	watched := &low
	low, high = 5, *watched
	fmt.Println(low, high)

	level += raise()
	fmt.Println(level)

	// Each iteration has a cell of its own.
	var visited []*Cell
	for cell := (Cell{}); cell.row < 2; cell.row++ {
		visited = append(visited, &cell)
	}
	fmt.Println(*visited[0], *visited[1])
	fmt.Println(&visited[0].row == &visited[0].row, &visited[0].row == &visited[0].column)

	tail := (*[2]int)(slots[1:])
	tail[0] = 9
	fmt.Println(slots)
}
