package main

import (
	"fmt"
	"strings"
)

type entry[V any] struct {
	key  string
	val  V
	next *entry[V]
}
type Table[V any] struct{ buckets []*entry[V] }

func hash(s string) (h uint32) {
	h = 5381
	for _, c := range []byte(s) {
		h = h<<5 + h + uint32(c)
	}
	return
}
func (t *Table[V]) slot(k string) **entry[V] {
	p := &t.buckets[hash(k)%uint32(len(t.buckets))]
	for *p != nil && (*p).key != k {
		p = &(*p).next
	}
	return p
}

func (t *Table[V]) At(k string) *V {
	p := t.slot(k)
	if *p == nil {
		*p = &entry[V]{key: k}
	}
	return &(*p).val
}

type stat struct{ n, total int }

func main() {
	t := Table[int]{make([]*entry[int], 2)}
	for _, w := range strings.Fields("one two one three") {
		*t.At(w)++
	}
	for i, e := range t.buckets {
		for ; e != nil; e = e.next {
			fmt.Println(i, e.key, e.val)
		}
	}
	s := Table[stat]{make([]*entry[stat], 1)}
	s.At("a").n++
	s.At("a").total += 4
	fmt.Println(*s.At("a"), *s.At("b"))
}
