package main

import (
	"fmt"
)

type Lesser[T any] interface{ Less(T) bool }
type Age int

func (a Age) Less(b Age) bool { return a < b }

type Ver struct{ a, b int }

func (v Ver) Less(o Ver) bool { return v.a < o.a || v.a == o.a && v.b < o.b }
func Min[T Lesser[T]](xs ...T) T {
	m := xs[0]
	for _, x := range xs[1:] {
		if x.Less(m) {
			m = x
		}
	}
	return m
}

type Number interface{ ~int | ~float64 }

func Sum[T Number](xs []T) (s T) {
	for _, x := range xs {
		s += x
	}
	return
}
func Report[T Number](xs []T) { fmt.Println(Sum(xs), Sum(xs)/T(len(xs))) }
func main() {
	fmt.Println(Min[Age](4, 2, 9), Min(Ver{1, 2}, Ver{1, 1}))
	Report([]float64{1e21, 3e21})
	Report([]int{3, 4})
	Report([]float64{1.5, 2})
}
