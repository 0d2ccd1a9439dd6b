package main

import "fmt"

func pad(row []int) {
	row = append(row, 90)
	fmt.Println(row)
}

func main() {
	row := []int{15, 79}
	heads := map[string][]int{"left": row[:1]}
	pad(heads["left"])
	fmt.Println(row)

	names := make([]string, 1, 4)
	older := names
	names = append(names, "ada")
	older = append(older, "bo")
	fmt.Println(names, older)

	// The buffer is used again, so the first batch changes.
	var batches [][]bool
	batch := make([]bool, 0, 2)
	for _, flag := range []bool{true, false} {
		batch = append(batch, flag)
		batches = append(batches, batch)
		batch = batch[:0]
	}
	fmt.Println(batches)

	weights := []float64{1, 2, 3, 4}
	short := weights[:1]
	fmt.Println(short[:3])
}
