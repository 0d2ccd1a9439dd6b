package main

import "fmt"

type Stack struct{ items []int }

func (s Stack) With(x int) Stack { s.items = append(s.items, x); return s }

// The caller sees the change, as its slice has room.
func addOne(s []string) { s = append(s, "x"); s[0] = "changed" }

func perms(cur []byte, n int, out *[][]byte) {
	if n == 0 {
		*out = append(*out, cur)
		return
	}
	for c := byte(1); c <= 2; c++ {
		perms(append(cur, c), n-1, out)
	}
}

func extended(ids []uint16) []uint16 { return append(ids, 46) }

func main() {
	ids := []uint16{2, 73, 14, 48}
	ids = append(ids, 5)
	more := extended(ids)
	ids[1] += 100
	fmt.Println(more)
	a := Stack{}.With(1).With(2).With(3)
	b, c := a.With(4), a.With(5)
	fmt.Println(b, c)
	names := []string{"a", "b"}
	names = append(names, "c")
	addOne(names)
	fmt.Println(names)
	var out [][]byte
	perms(nil, 2, &out)
	fmt.Println(out)
	base := []float64{1, 2}
	base = append(base, 3)
	x := append(base, 4)
	y := append(base, 5)
	fmt.Println(x, y)
}
