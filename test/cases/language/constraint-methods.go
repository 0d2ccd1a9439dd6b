package main

import (
	"fmt"
)

type Shape interface{ Area() float64 }
type Side float64

func (s Side) Area() float64 { return float64(s * s) }

type Rect struct{ w, h float64 }

func (r Rect) Area() float64 { return r.w * r.h }

type Enum interface {
	~int
	Label() string
}
type Day int

func (d Day) Label() string { return [...]string{"mon", "tue"}[d] }
func Labels[E Enum](n E) (out []string) {
	for e := E(0); e < n; e++ {
		out = append(out, e.Label())
	}
	return
}
func Total[S Shape](xs []S) (t float64) {
	for _, x := range xs {
		t += one(x) + via(x)
	}
	return
}
func one[S Shape](x S) float64 { return x.Area() }
func via(s Shape) float64      { return s.Area() }

type Bag[S Shape] struct{ items []S }

func (b *Bag[S]) Add(s S) float64 { b.items = append(b.items, s); return s.Area() }
func main() {
	fmt.Println(Total([]Side{1, 2}), Total([]Rect{{1, 2}}), Labels(Day(2)))
	var b Bag[Side]
	fmt.Println(b.Add(3))
}
