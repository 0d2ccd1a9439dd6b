package main

import (
	"errors"
	"fmt"
)

type Stack[T any] struct{ items []T }

func (s *Stack[T]) Push(item T) { s.items = append(s.items, item) }
func (s *Stack[T]) Pop() (T, error) {
	var zero T
	if len(s.items) == 0 {
		return zero, errors.New("empty")
	}
	top := s.items[len(s.items)-1]
	s.items = s.items[:len(s.items)-1]
	return top, nil
}

type Cache[K comparable, V any] struct{ entries map[K]V }

func NewCache[K comparable, V any]() *Cache[K, V] { return &Cache[K, V]{entries: map[K]V{}} }
func (c *Cache[K, V]) Get(key K) V                { return c.entries[key] }

type Tally struct{ Count int }

func Pair[T any]() (T, T) {
	var a, b T
	return a, b
}

func Fresh[T any](fill func() error) (*T, error) {
	if err := fill(); err != nil {
		return nil, err
	}
	return new(T), nil
}

func Reset[T any](target *T) {
	var zero T
	*target = zero
}

func Pointer[T any](value T) *T { return &value }

func Describe[T any](value T) string {
	switch any(value).(type) {
	case int:
		return "int"
	case float64:
		return "float"
	}
	return fmt.Sprintf("%T", value)
}

func main() {
	var stack Stack[string]
	stack.Push("a")
	fmt.Println(stack.Pop())
	top, err := stack.Pop()
	fmt.Printf("%q %v\n", top, err)
	fmt.Println(NewCache[string, int]().Get("x"), NewCache[int, Tally]().Get(1))
	a, b := Pair[Tally]()
	a.Count++
	fmt.Println(a, b)
	fmt.Println(Describe(1), Describe(1.0), Describe(a))
	fmt.Println(*Pointer(3), Pointer(a).Count)
	Reset(&a)
	fresh, err := Fresh[Tally](func() error { return nil })
	if err != nil {
		return
	}
	fmt.Println(a, fresh.Count)
}
