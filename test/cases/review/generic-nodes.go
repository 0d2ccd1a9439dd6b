package main

import (
	"fmt"
)

type Node[T any] struct {
	Val  T
	Next *Node[T]
}
type List[T any] struct{ head *Node[T] }

func (l *List[T]) Add(v T) *Node[T] { l.head = &Node[T]{v, l.head}; return l.head }
func (l *List[T]) Find(f func(T) bool) *Node[T] {
	for n := l.head; n != nil; n = n.Next {
		if f(n.Val) {
			return n
		}
	}
	return nil
}

type Repo[T any] struct{ items []*T }

func (r *Repo[T]) Save(v *T) { r.items = append(r.items, v) }
func (r *Repo[T]) Get(i int) *T {
	if i >= len(r.items) {
		return nil
	}
	return r.items[i]
}
func (r *Repo[T]) Lookup(i int) (*T, bool) {
	if i >= len(r.items) {
		return nil, false
	}
	return r.items[i], true
}

type User struct {
	Name string
	Age  int
}

func main() {
	var l List[User]
	u := User{"a", 1}
	l.Add(u).Val.Age++
	if n := l.Find(func(u User) bool { return u.Age == 2 }); n != nil {
		fmt.Println(n.Val, u)
	}
	var r Repo[User]
	r.Save(&u)
	r.Get(0).Age = 7
	fmt.Println(u, r.Get(1) == nil, r.Get(0) == &u)
	if p, ok := r.Lookup(0); ok {
		fmt.Println(p.Name)
	}
}
