package main

import (
	"fmt"
	"slices"
)

type Event struct {
	Name string
	Data map[string]any
}
type Listener interface{ On(Event) }
type Bus struct {
	subs  map[string][]Listener
	next  int
	funcs map[int]func(Event)
}
type Audit struct{ seen []string }

func (a *Audit) On(e Event) { a.seen = append(a.seen, e.Name) }
func (b *Bus) Off(name string, l Listener) {
	for i, x := range b.subs[name] {
		if x == l {
			b.subs[name] = slices.Delete(b.subs[name], i, i+1)
			return
		}
	}
}
func (b *Bus) Func(f func(Event)) (cancel func()) {
	id := b.next
	b.next++
	b.funcs[id] = f
	return func() { delete(b.funcs, id) }
}
func (b *Bus) Emit(e Event) {
	for _, l := range b.subs[e.Name] {
		l.On(e)
	}
	for _, f := range b.funcs {
		f(e)
	}
}
func counter() (func() int, func()) { c := 0; return func() int { c++; return c }, func() { c = 0 } }
func main() {
	a, c := &Audit{}, &Audit{}
	b := Bus{subs: map[string][]Listener{"x": {a, c}}, funcs: map[int]func(Event){}}
	next, reset := counter()
	var off func()
	off = b.Func(func(e Event) {
		if next() == 2 {
			off()
		}
		fmt.Println(e, e.Data["n"])
	})
	b.Emit(Event{"x", map[string]any{"n": 1.5}})
	b.Off("x", a)
	b.Emit(Event{Name: "x"})
	b.Emit(Event{Name: "y"})
	reset()
	fmt.Println(a, c, next(), len(b.funcs))
}
