package main

import (
	"fmt"
	"strings"
)

type Size struct{ Width, Height int }

func main() {
	var size Size
	var unit string
	count, err := fmt.Sscanf("640x480 px", "%dx%d %s", &size.Width, &size.Height, &unit)
	fmt.Println(size, unit, count, err)

	var small int8
	var weight float64
	if _, err := fmt.Sscan("2.5 300", &weight, &small); err != nil {
		fmt.Println(weight, err)
	}

	lines := strings.NewReader("pear 2\nfig 11\n")
	for {
		var fruit string
		var stock int
		if _, err := fmt.Fscanln(lines, &fruit, &stock); err != nil {
			fmt.Println(err)
			break
		}
		fmt.Println(fruit, stock+1)
	}

	numbers := make([]int, 2)
	fmt.Sscan("8\n9", &numbers[0], &numbers[1])
	_, err = fmt.Scan(&unit)
	fmt.Println(numbers, err)
}
