package main

import "fmt"

func main() {
	defer func() { fmt.Println(recover()) }()
	var idle chan int
	fmt.Println(len(idle), cap(idle))
	close(idle)
}
