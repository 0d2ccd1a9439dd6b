package main

import (
	"fmt"
)

type Animal interface {
	Sound() string
	Name() string
}
type Base struct{ name string }

func (b Base) Name() string     { return b.name }
func (b Base) Sound() string    { return "..." }
func (b Base) Speak() string    { return b.Name() + " says " + b.Sound() }
func (b *Base) Rename(n string) { b.name = n }

type Dog struct {
	Base
	tricks []string
}

func (Dog) Sound() string { return "woof" }

type Puppy struct {
	*Dog
	name string
}

func main() {
	d := Dog{Base: Base{"rex"}}
	p := Puppy{&d, "tiny"}
	as := []Animal{d, &d, p, d.Base}
	speak := d.Speak
	p.Rename("max")
	for _, a := range as {
		switch v := a.(type) {
		case Dog:
			v.Rename("copy")
			fmt.Print(v.name, " ")
		case *Dog, Puppy:
			fmt.Printf("%T ", v)
		}
		fmt.Println(a.Name(), a.Sound())
	}
	if b, ok := as[3].(Base); ok {
		b.name = "other"
	}
	fmt.Println(speak(), p.Speak(), p.name, as[3])
	fmt.Printf("%+v %v\n", d, &d)
}
