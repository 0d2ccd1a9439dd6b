package main

import (
	"fmt"
)

type Ctx struct {
	vals  map[string]any
	trace []string
	index int
	chain []Handler
}
type Handler func(*Ctx)

func (h Handler) Then(g Handler) Handler { return func(c *Ctx) { h(c); g(c) } }
func (c *Ctx) Next() {
	for c.index++; c.index < len(c.chain); c.index++ {
		c.chain[c.index](c)
	}
}
func Get[T any](c *Ctx, k string) (T, bool) { v, ok := c.vals[k].(T); return v, ok }
func say(s string) Handler                  { return func(c *Ctx) { c.trace = append(c.trace, s) } }
func trace(s string) func()                 { fmt.Println("enter", s); return func() { fmt.Println("leave", s) } }
func main() {
	defer trace("main")()
	c := &Ctx{vals: map[string]any{"n": 1, "f": 2.0, "s": []string{"x"}}, index: -1}
	c.chain = []Handler{func(c *Ctx) { defer say("out")(c); c.Next() }, say("a").Then(say("b"))}
	c.Next()
	fmt.Println(c.trace)
	fmt.Println(Get[int](c, "n"))
	fmt.Println(Get[int](c, "f"))
	fmt.Println(Get[[]string](c, "s"))
	for i := range 3 {
		defer func(n int) { fmt.Println(i, n) }(i * 2)
	}
}
