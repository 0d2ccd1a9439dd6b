package main

import (
	"fmt"
)

type Sink interface{ Emit(string) }
type ChanSink chan string

func (c ChanSink) Emit(s string) { c <- s }

type FuncSink func(string)

func (f FuncSink) Emit(s string) { f(s) }

type Multi []Sink

func (m Multi) Emit(s string) {
	for _, k := range m {
		k.Emit(s)
	}
}
func each(xs []string, f func(string)) {
	for _, x := range xs {
		f(x)
	}
}
func sum(xs []int, c chan int) {
	t := 0
	for _, x := range xs {
		t += x
	}
	c <- t
}
func main() {
	c := make(ChanSink)
	done := make(chan []string)
	go func() {
		var got []string
		for s := range c {
			got = append(got, s)
		}
		done <- got
	}()
	n := 0
	var s Sink = Multi{c, FuncSink(func(string) { n++ })}
	each([]string{"a", "b", "c"}, s.Emit)
	close(c)
	fmt.Println(<-done, n)
	r := make(chan int)
	xs := []int{1, 2, 3, 4}
	go sum(xs[:2], r)
	go sum(xs[2:], r)
	x, y := <-r, <-r
	fmt.Println(x + y)
	<-r
}
