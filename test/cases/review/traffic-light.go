package main

import (
	"fmt"
)

type Light string

const (
	Red   Light = "red"
	Green Light = "green"
	Amber Light = "amber"
)

func (l Light) Next() Light {
	switch l {
	case Red:
		return Green
	case Green:
		return Amber
	default:
		return Red
	}
}
func (l *Light) Advance() { *l = l.Next() }

type Crossing struct{ light Light }

func (c *Crossing) tick() { c.light = c.light.Next() }
func (c *Crossing) run() {
	if c.light != Red {
		return
	}
	c.tick()
	switch c.light {
	case Green:
		fmt.Println("go")
	case Amber:
		fmt.Println("slow")
	}
	for c.light != Red {
		c.tick()
	}
	c.tick()
	fmt.Println(c.light == Green)
}

func main() {
	(&Crossing{Red}).run()
	l := Red
	l.Advance()
	if l == Green {
		fmt.Println(l, len(l))
	}
	var unset Light
	counts := map[Light]int{}
	for _, x := range []Light{Red, Red, Amber} {
		counts[x]++
	}
	fmt.Printf("%q %v %v\n", unset, unset.Next(), counts)
	const first = Red
	cur := first
	for i := 0; i < 3; i++ {
		if cur == Amber {
			fmt.Println("amber at", i)
		}
		cur = cur.Next()
	}
}
