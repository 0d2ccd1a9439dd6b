package main

import (
	"bufio"
	"fmt"
	"io"
	"iter"
	"strconv"
	"strings"
)

func Lines(r io.Reader) iter.Seq2[int, error] {
	return func(yield func(int, error) bool) {
		sc := bufio.NewScanner(r)
		for sc.Scan() {
			if !yield(strconv.Atoi(sc.Text())) {
				return
			}
		}
		if err := sc.Err(); err != nil {
			yield(0, err)
		}
	}
}
func sum(s string) (total int, err error) {
	for n, err := range Lines(strings.NewReader(s)) {
		if err != nil {
			return total, err
		}
		total += n
	}
	return
}
func main() { fmt.Println(sum("1\n2\n3")); fmt.Println(sum("1\nx\n3")) }
