package main

import (
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
)

type ErrorKind int

const (
	NotFound ErrorKind = iota + 1
	Denied
)

type AppError struct {
	Kind  ErrorKind
	Op    string
	Cause error
}

func (e *AppError) Error() string {
	if e.Cause == nil {
		return e.Op
	}
	return e.Op + ": " + e.Cause.Error()
}

type Temporary interface{ Temporary() bool }

type netError struct {
	error
	retry bool
}

func (n netError) Temporary() bool { return n.retry }

type MultiError []error

func (m MultiError) Error() string {
	parts := make([]string, len(m))
	for i, e := range m {
		parts[i] = e.Error()
	}
	return strings.Join(parts, "; ")
}

func (m MultiError) Unwrap() []error { return m }

func newDenied(op string) error { return &AppError{Kind: Denied, Op: op} }

func validate(name string) *AppError {
	if name == "" {
		return &AppError{Kind: NotFound, Op: "validate"}
	}
	return nil
}

func lookup(name string) (int, *AppError) {
	if e := validate(name); e != nil {
		return 0, e
	}
	return len(name), nil
}

func collect(steps ...func() error) error {
	var all MultiError
	for _, step := range steps {
		if err := step(); err != nil {
			all = append(all, err)
		}
	}
	if len(all) > 0 {
		return all
	}
	return nil
}

func Map[T, U any](items []T, f func(T) (U, error)) ([]U, error) {
	out := make([]U, 0, len(items))
	for i, item := range items {
		u, err := f(item)
		if err != nil {
			return nil, fmt.Errorf("item %d: %w", i, err)
		}
		out = append(out, u)
	}
	return out, nil
}

func Apply[T, U any](item T, f func(T) U) U { return f(item) }

type Maybe[T any] struct {
	value T
	err   error
}

func Of[T any](v T, err error) Maybe[T] { return Maybe[T]{v, err} }
func (m Maybe[T]) Get() (T, error)      { return m.value, m.err }

type reader struct{ lines []string }

func (r *reader) next() (string, error) {
	if len(r.lines) == 0 {
		return "", io.EOF
	}
	line := r.lines[0]
	r.lines = r.lines[1:]
	return line, nil
}

func sum(r *reader) (total int, err error) {
	for {
		line, err := r.next()
		if err == io.EOF {
			break
		} else if err != nil {
			return 0, err
		}
		n, err := strconv.Atoi(line)
		if err != nil {
			return total, err
		}
		total += n
	}
	return
}

func wrap(err *error, op string) {
	if *err != nil {
		*err = fmt.Errorf("%s: %w", op, *err)
	}
}

func wrapped(text string) (n int, err error) {
	defer wrap(&err, "wrapped")
	return strconv.Atoi(text)
}

func three(text string) (int, bool, error) {
	n, err := strconv.Atoi(text)
	return n, n > 0, err
}

func attempt(n int, f func() error) (err error) {
	for i := 0; i < n; i++ {
		if err = f(); err == nil {
			return nil
		}
		var t Temporary
		if !errors.As(err, &t) || !t.Temporary() {
			break
		}
	}
	return fmt.Errorf("gave up: %w", err)
}

func steps() error {
	err := collect()
	if err == nil {
		err = newDenied("second")
	}
	if err == nil {
		err = newDenied("third")
	}
	return err
}

func main() {
	if _, e := lookup(""); e != nil {
		fmt.Println(e, e.Kind == NotFound)
	}
	err := collect(func() error { return nil }, func() error { return newDenied("open") }, func() error { return io.EOF })
	var app *AppError
	fmt.Println(err, errors.Is(err, io.EOF), errors.As(err, &app), app.Op)
	if m, ok := err.(MultiError); ok {
		fmt.Println(len(m))
	}
	fmt.Println(Map([]string{"1", "2"}, strconv.Atoi))
	fmt.Println(Map([]string{"1", "x"}, strconv.Atoi))
	fmt.Println(Apply("", func(s string) error { return errors.New("applied") }))
	fmt.Println(Of(strconv.Atoi("5")).Get())
	fmt.Println(sum(&reader{[]string{"1", "2"}}))
	fmt.Println(sum(&reader{[]string{"1", "b"}}))
	fmt.Println(wrapped("z"))
	if n, positive, err := three("3"); err == nil && positive {
		fmt.Println(n)
	}
	calls := 0
	fmt.Println(attempt(3, func() error {
		calls++
		return netError{errors.New("reset"), calls < 2}
	}), calls)
	fmt.Println(steps())
	fmt.Printf("%T %v %q %+v\n", app, app, err, &AppError{Op: "x", Cause: io.EOF})
	results := make(chan error, 1)
	results <- steps()
	if err := <-results; err != nil {
		fmt.Println("received", err)
	}
	defer func() {
		r := recover()
		switch x := r.(type) {
		case *AppError:
			fmt.Println("app", x.Op)
		case error:
			fmt.Println("error", x)
		}
		defer func() { fmt.Println(recover()) }()
		panic("again")
	}()
	panic(app)
}
