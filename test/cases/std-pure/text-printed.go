package main

import (
	"fmt"
	"strings"
)

func main() {
	var sb strings.Builder
	fmt.Fprint(&sb, "é")
	fmt.Println(len(sb.String()))
}
