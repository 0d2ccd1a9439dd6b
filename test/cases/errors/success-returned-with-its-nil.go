package main

import (
	"fmt"
	"strconv"
)

func firstNumber(words []string) (int, error) {
	for _, word := range words {
		n, err := strconv.Atoi(word)
		if err == nil {
			return n, err
		}
	}
	return 0, fmt.Errorf("no number in %d words", len(words))
}

func main() {
	n, err := firstNumber([]string{"a", "42"})
	fmt.Println(n, err)
	_, err = firstNumber([]string{"a"})
	fmt.Println(err)
}
