package main

import "fmt"

func parity(n int) { fmt.Println(n % 2) }

func main() {
	parity(-4)
	var level int8 = 100
	level += 100
	fmt.Println(level%2, level/127)
}
