package main

import (
	"fmt"
	"sort"
	"strings"
)

type Color int

const (
	Red Color = iota
	Green
	Blue
)

func (c Color) String() string {
	switch c {
	case Red:
		return "red"
	case Green:
		return "green"
	}
	return "blue"
}

type State string

const (
	Idle State = "idle"
	Busy State = "busy"
)

type Tree struct {
	Left, Right *Tree
	Value       int
}

func (t *Tree) Insert(v int) *Tree {
	if t == nil {
		return &Tree{Value: v}
	}
	if v < t.Value {
		t.Left = t.Left.Insert(v)
	} else {
		t.Right = t.Right.Insert(v)
	}
	return t
}

func (t *Tree) Walk(visit func(int)) {
	if t == nil {
		return
	}
	t.Left.Walk(visit)
	visit(t.Value)
	t.Right.Walk(visit)
}

type Node struct {
	val  int
	next *Node
}

func reverse(head *Node) *Node {
	var prev *Node
	for cur := head; cur != nil; {
		next := cur.next
		cur.next = prev
		prev, cur = cur, next
	}
	return prev
}

type Stack[T any] struct{ items []T }

func (s *Stack[T]) Push(v T) { s.items = append(s.items, v) }
func (s *Stack[T]) Pop() (T, bool) {
	var zero T
	if len(s.items) == 0 {
		return zero, false
	}
	v := s.items[len(s.items)-1]
	s.items = s.items[:len(s.items)-1]
	return v, true
}

type Queue []int

func (q *Queue) Add(v int) { *q = append(*q, v) }
func (q Queue) Sum() (total int) {
	for _, v := range q {
		total += v
	}
	return
}

type Shape interface {
	Area() float64
	Name() string
}

type Base struct{ name string }

func (b Base) Name() string { return b.name }

type Square struct {
	Base
	side float64
}

func (s Square) Area() float64 { return s.side * s.side }

var _ Shape = (*Square)(nil)

type Server struct {
	Host, Path string
	Port       int
	Debug      bool
	Tags       []string
	OnStart    func(string)
}

type Option func(*Server)

func WithPort(p int) Option { return func(s *Server) { s.Port = p } }

func NewServer(options ...Option) *Server {
	s := &Server{Host: "local", Path: "/", Port: 80, Debug: true, Tags: []string{"a"}}
	for _, option := range options {
		option(s)
	}
	return s
}

func (s *Server) Start() {
	if s.OnStart != nil {
		s.OnStart(s.Host)
	}
	fmt.Println(s.Host, s.Port)
}

type ByLen []string

func (b ByLen) Len() int           { return len(b) }
func (b ByLen) Less(i, j int) bool { return len(b[i]) < len(b[j]) }
func (b ByLen) Swap(i, j int)      { b[i], b[j] = b[j], b[i] }

type Trie struct {
	children map[rune]*Trie
	end      bool
}

func (t *Trie) add(word string) {
	node := t
	for _, c := range word {
		child, ok := node.children[c]
		if !ok {
			child = &Trie{children: map[rune]*Trie{}}
			node.children[c] = child
		}
		node = child
	}
	node.end = true
}

func count(n int) func(func(int) bool) {
	return func(yield func(int) bool) {
		for i := range n {
			if !yield(i) {
				return
			}
		}
	}
}

func main() {
	c := Green
	fmt.Println(c, c == Blue, []Color{Red, Blue})
	s := Idle
	if len(s) > 1 {
		s = Busy
	}
	fmt.Println(s)

	var root *Tree
	for _, v := range []int{3, 1, 2} {
		root = root.Insert(v)
	}
	root.Walk(func(v int) { fmt.Print(v, " ") })
	for n := reverse(&Node{1, &Node{2, nil}}); n != nil; n = n.next {
		fmt.Println(n.val)
	}

	var stack Stack[string]
	stack.Push("a")
	if top, ok := stack.Pop(); ok {
		fmt.Println(top)
	}
	top, ok := stack.Pop()
	fmt.Printf("%q %v\n", top, ok)

	var q Queue
	q.Add(2)
	q.Add(3)
	sum := q.Sum
	fmt.Println(sum(), q)

	shapes := []Shape{Square{Base{"sq"}, 2}}
	for _, shape := range shapes {
		fmt.Println(shape.Name(), shape.Area())
	}
	server := NewServer(WithPort(9))
	server.OnStart = func(host string) { fmt.Println(strings.ToUpper(host)) }
	server.Start()

	words := []string{"ccc", "a", "bb"}
	sort.Sort(ByLen(words))
	fmt.Println(words)
	trie := &Trie{children: map[rune]*Trie{}}
	trie.add("go")
	fmt.Println(trie.children['g'].children['o'].end)

	var fib func(int) int
	fib = func(n int) int {
		if n < 2 {
			return n
		}
		return fib(n-1) + fib(n-2)
	}
	for i := range count(20) {
		if i > 2 {
			break
		}
		fmt.Println(fib(i + 5))
	}
	seen := map[string]struct{}{}
	seen["x"] = struct{}{}
	if _, ok := seen["x"]; ok {
		fmt.Println("seen")
	}
	i := 0
loop:
	if i < 2 {
		i++
		goto loop
	}
	type point struct{ x, y int }
	fmt.Printf("%+v %d\n", point{1, 2}, i)
}
