package main

import (
	"fmt"
	"strconv"
)

func port(text, fallback string) int {
	n, err := strconv.Atoi(text)
	if err != nil {
		n, _ = strconv.Atoi(fallback)
		return n
	}
	return n + 1
}

func main() {
	fmt.Println(port("80", "8080"), port("x", "8080"))
}
