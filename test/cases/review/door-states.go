package main

import (
	"fmt"
)

type State int

const (
	Closed State = iota
	Open
	Locked
)

func (s State) String() string { return [...]string{"closed", "open", "locked"}[s] }

type Event string

const (
	Push Event = "push"
	Turn Event = "turn"
)

type Door struct {
	state State
	log   []State
}

var table = map[State]map[Event]State{Closed: {Push: Open, Turn: Locked}, Open: {Push: Closed}, Locked: {Turn: Closed}}

func (d *Door) Fire(e Event) bool {
	next, ok := table[d.state][e]
	if ok {
		d.state = next
		d.log = append(d.log, next)
	}
	return ok
}

func main() {
	d := &Door{}
	if d.state == Closed {
		d.Fire(Push)
		if d.state == Open {
			fmt.Println("opened")
		}
	}
	d.state = Locked
	d.Fire(Turn)
	switch d.state {
	case Closed:
		fmt.Println("closed again")
	case Locked:
		fmt.Println("stuck")
	}
	s := Closed
	step := func() { s = (s + 1) % 3 }
	step()
	if s == Open {
		fmt.Println("stepped", s)
	}
	fmt.Println(d.Fire("kick"), d.log)
	fmt.Printf("%v %d %s %q %+v\n", s, s, s, Push, *d)
}
