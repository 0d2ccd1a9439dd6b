package main

import (
	"fmt"
)

type N struct {
	v    int
	next *N
}
type Q struct{ head, tail *N }

func (q *Q) push(v int) {
	n := &N{v: v}
	if q.tail == nil {
		q.head = n
	} else {
		q.tail.next = n
	}
	q.tail = n
}

var cache *N

func load()     { cache = &N{v: 5} }
func set(p **N) { *p = &N{v: 6} }
func main() {
	var none *N
	if none != nil {
		fmt.Println(none.v)
	}
	var f func() int
	if f != nil {
		f()
	}
	var s fmt.Stringer
	if s != nil {
		fmt.Println(s.String())
	}
	var ch chan int
	select {
	case v := <-ch:
		fmt.Println(v)
	default:
	}
	if cache == nil {
		load()
		fmt.Println(cache.v)
	}
	var p *N
	set(&p)
	fmt.Println(p.v)
	q := Q{}
	for q.head != nil {
		q.head = q.head.next
	}
	q.push(1)
	for n := q.head; n != nil; n = n.next {
		fmt.Println(n.v)
	}
	q.head.next = nil
	q.push(2)
	var last *N
	last = q.head.next
	fmt.Println(last.v)
	var found *N
	func() { found = last }()
	fmt.Println(found.v)
	found = nil
	func() { found = p }()
	if found != nil {
		fmt.Println(*found)
	}
}
