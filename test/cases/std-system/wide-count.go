package main

import (
	"fmt"
	"io"
	"os"
	"strings"
)

func main() {
	var total int64 = 1<<62 + 1
	n, err := io.CopyN(os.Stdout, strings.NewReader("short\n"), 10)
	fmt.Println(total+n, err)
}
