package main

import (
	"fmt"
)

type Node struct {
	Name   string
	Kids   map[string]*Node
	Parent *Node
}
type FS struct {
	root     *Node
	cwd      *Node
	onChange func(string)
	dirty    bool
}

func (f *FS) init() { f.root = &Node{Name: "", Kids: map[string]*Node{}}; f.cwd = f.root }
func (f *FS) hook() { f.onChange = func(s string) { f.dirty = true; fmt.Println("changed", s) } }
func (f *FS) Mkdir(name string) {
	if f.root == nil {
		f.init()
		fmt.Println("root has", len(f.root.Kids))
	}
	n := &Node{name, map[string]*Node{}, f.cwd}
	f.cwd.Kids[name] = n
	f.cwd = n
	if f.onChange != nil {
		f.onChange(name)
		return
	}
	f.hook()
	f.onChange(name)
}

func (n *Node) Path() string {
	if n.Parent == nil {
		return ""
	}
	return n.Parent.Path() + "/" + n.Name
}
func main() {
	var f FS
	f.dirty = false
	f.Mkdir("a")
	f.Mkdir("b")
	fmt.Println(f.cwd.Path(), f.dirty == true)
	f.root, f.cwd = nil, nil
	f.Mkdir("c")
	top := f.root
	fmt.Println(len(top.Kids), f.cwd.Name)
}
