package main

import (
	"fmt"
)

func removeFirst(names []string, name string) []string {
	for i, other := range names {
		if other == name {
			names = append(names[:i], names[i+1:]...)
			break
		}
	}
	return names
}

func main() {
	numbers := []int{1, 2, 4, 5, 7}
	for i, n := range numbers {
		fmt.Println(n)
		if n%2 == 0 {
			numbers = append(numbers[:i], numbers[i+1:]...)
		}
	}
	fmt.Println(numbers, removeFirst([]string{"a", "b"}, "a"))
}
