package main

import (
	"fmt"
)

type Shape interface{ Area() int }
type Sq struct{ s int }
type Tri struct{ s int }

func (s *Sq) Area() int  { return s.s * s.s }
func (t *Tri) Area() int { return t.s * t.s / 2 }

type Dir int

const (
	Up Dir = iota
	Down
	Idle
)

type Lift struct {
	dir   Dir
	floor int
	queue []int
	door  string
}

func (l *Lift) open() { l.door = "open" }
func name(d Dir) string {
	switch d {
	case Up:
		return "up"
	case Down:
		return "down"
	case Idle:
		return "idle"
	}
	return fmt.Sprintf("Dir(%d) %v", d, d == Up)
}

func (d Dir) String() string { return name(d) }
func main() {
	for _, s := range []Shape{&Sq{2}, &Tri{4}} {
		if _, ok := s.(*Sq); ok {
			continue
		}
		fmt.Println(s.Area())
		switch v := s.(type) {
		case *Sq:
			fmt.Println(v.s)
		case *Tri:
			fmt.Println(v.s)
		default:
			fmt.Println(v.Area())
		}
	}
	l := &Lift{dir: Idle}
	if len(l.queue) == 0 {
		l.queue = append(l.queue, 1)
		if len(l.queue) == 1 {
			fmt.Println("one")
		}
	}
	if l.floor == 0 {
		l.floor++
		if l.floor == 1 {
			fmt.Println("first")
		}
	}
	if l.door == "" {
		l.open()
		fmt.Println(l.door == "open", l.dir)
	}
	cells := []Dir{Up, Idle}
	flip := func() { cells[0] = Down }
	if cells[0] == Up {
		flip()
		fmt.Println(cells[0] == Down)
	}
	const debug, mode = false, "a"
	d := Up
	if mode == "b" || debug || d == Down {
		fmt.Println("never")
	}
	p := &l.floor
	if *p == 1 {
		l.floor = 2
		fmt.Println(*p == 2)
	}
	for i := 0; i == 0; {
		i++
		fmt.Println(i == 1)
	}
}
