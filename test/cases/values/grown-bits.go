package main

import "fmt"

// No constant here is large, but the values get so.
func main() {
	width, height := 300000, 200000
	area := width * height
	fmt.Println(area|1, area^width, ^area)

	var size int64 = 900000
	bytes := size * 1000000 * 100001
	fmt.Println(bytes + 1)
}
