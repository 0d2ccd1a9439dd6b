package main

import (
	"fmt"
)

func main() {
	text := string([]byte{0xc3, 0xa9})
	fmt.Println(len(text), text[0], len(string(rune(0x4e16))))
}
