package main

import "fmt"

type Tags struct{ names map[string]struct{} }

func main() {
	tags := Tags{map[string]struct{}{"go": {}}}
	tags.names["ts"] = struct{}{}
	fmt.Println(tags)
}
