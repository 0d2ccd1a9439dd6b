package main

import (
	"errors"
	"fmt"
	"time"
)

type Meters float64
type Label string
type Pair struct{ A, B int }
type Greeter interface{ Greet() string }
type Names []string

func (l Label) Greet() string { return "hi " + string(l) }
func (p *Pair) Greet() string { return "pair" }

func kind(value any) string {
	switch v := value.(type) {
	case nil:
		return "nil"
	case int, int64:
		return fmt.Sprint("whole ", v)
	case float64:
		return fmt.Sprintf("float %.1f", v)
	case Meters:
		return fmt.Sprint("meters ", v+1)
	case byte:
		return "byte " + string(rune(v))
	case string:
		return "text " + v
	case []int:
		return fmt.Sprint("ints ", len(v))
	case []string:
		return "strings " + v[0]
	case map[string]int:
		return fmt.Sprint("map ", v["a"])
	case Pair:
		return fmt.Sprint("value ", v.A)
	case func() int:
		return fmt.Sprint("func ", v())
	case time.Duration:
		return v.String()
	case error:
		return "error " + v.Error()
	case Greeter:
		return v.Greet()
	case fmt.Stringer:
		return "stringer"
	default:
		return fmt.Sprintf("other %T", v)
	}
}

func try(check func()) {
	defer func() { fmt.Println(recover()) }()
	check()
}

func main() {
	values := []any{nil, 1, int64(2), 3.0, 3.5, Meters(4), byte('a'), "s", Label("x"), []int{1}, []string{"t"}, Names{"n"},
		map[string]int{"a": 5}, map[string]bool{}, Pair{6, 7}, &Pair{}, func() int { return 8 }, func() {}, time.Second,
		errors.New("bad"), time.March, true, [2]int{}, struct{ X int }{1}, 2i, new(int), make(chan int), uint64(9), float32(1)}
	for _, value := range values {
		fmt.Println(kind(value))
	}

	var held any = Meters(2)
	number, ok := held.(float64)
	meters, isMeters := held.(Meters)
	fmt.Println(number, ok, meters, isMeters)
	fmt.Println(held == Meters(2), held == 2.0, any([2]int{1, 2}) == any([2]int{1, 2}), any(Pair{1, 2}) == any(Pair{1, 2}))

	try(func() { _ = held.(string) })
	try(func() { _ = held.(Greeter) })
	try(func() { _ = values[0].(int) })
	var greeter Greeter = Label("y")
	try(func() { _ = greeter.(*Pair) })
}
