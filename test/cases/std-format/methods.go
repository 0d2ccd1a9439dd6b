package main

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"os"
	"strconv"
	"time"
)

type Coin int

func (c Coin) Format(state fmt.State, verb rune) {
	width, _ := state.Width()
	fmt.Fprintf(state, "%c/%d/%t/%d", verb, width, state.Flag('+'), int(c))
}

type Base struct{ ID int }

func (b Base) String() string { return "base" + strconv.Itoa(b.ID) }

type Derived struct {
	Base
	Note string
}

type Fault struct{ Code int }

func (f *Fault) Error() string { return "fault " + strconv.Itoa(f.Code) }

type Job struct {
	Err   error
	Wait  time.Duration
	At    time.Time
	Data  any
	Shown fmt.Stringer
	Run   func()
	Rate  float32
	Grid  [2][2]int
}

type Tree struct {
	Value int
	Kids  []Tree
}

type Stack[T any] struct{ items []T }

type Key struct{ X, Y int }

func main() {
	fmt.Printf("%+4d %v\n", Coin(3), []Coin{1})
	fmt.Println(Derived{Base{1}, "n"}, []fmt.Stringer{Base{2}, nil})
	job := Job{Err: &Fault{2}, Wait: time.Minute, Data: Key{1, 2}, Shown: Base{3}, Rate: 0.1}
	fmt.Printf("%+v\n", job)
	fmt.Println(Tree{1, []Tree{{2, nil}}}, Stack[float64]{[]float64{1, 2e6}}, map[Key]string{{2, 1}: "b", {1, 2}: "a"})
	fmt.Printf("%#v %#v %#v %#v\n", []string{"a"}, map[string]int(nil), &Key{}, struct{ A any }{1})
	fmt.Printf("%T %T %T %T\n", Stack[int]{}, job.Err, errors.New("x"), fmt.Errorf("%w", job.Err))
	fmt.Println([]error{job.Err, nil, os.ErrNotExist}, job.Run == nil)
	fmt.Println(math.MaxInt64, int64(math.MinInt64), uint64(math.MaxUint64), math.MaxFloat64, math.Pi, 1<<62)
	fmt.Printf("%d %x %v %6.2f\n", math.MaxInt64, math.MaxInt64, 1+2i, 1.5-2i)
	fmt.Printf("%5s|%-5s|%5t|%5v|%x|% x|%08.3f|%+.1e|%6.2v\n", "é", "日本", true, []int{1}, "é", "ab", -1.5, 1e3, 3.14159)
	var buffer bytes.Buffer
	fmt.Fprintf(&buffer, "%v %d %s", time.Second, time.Second, time.Monday)
	fmt.Println(&buffer, buffer.Len())
	_, err := strconv.Atoi("x")
	fmt.Printf("%v|%q|%T|%10.4v|\n", err, err, err, job.Err)
	pair := func() (int, error) { return 1, nil }
	fmt.Println(pair())
	show := fmt.Sprintf
	fmt.Println(show("%03d %v", 7, 2.5))
	defer fmt.Printf("%v %d\n", job.Grid, job.Wait)
	job.Grid[0][0] = 9
	job.Wait = 0
}
