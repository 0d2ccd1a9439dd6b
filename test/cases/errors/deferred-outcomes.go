package main

import (
	"errors"
	"fmt"
)

type Step func(int) (int, error)

func chain(steps ...Step) Step {
	return func(n int) (int, error) {
		var err error
		for i, step := range steps {
			n, err = step(n)
			if err != nil {
				return n, fmt.Errorf("step %d: %w", i, err)
			}
		}
		return n, nil
	}
}

func half(n int) (int, error) {
	if n%2 != 0 {
		return n, fmt.Errorf("%d is odd", n)
	}
	return n / 2, nil
}

type res struct{ name string }

func (r *res) Close() error {
	fmt.Println("close", r.name)
	if r.name == "b" {
		return errors.New("close b failed")
	}
	return nil
}

func open(name string) (*res, error) {
	if name == "" {
		return nil, errors.New("no name")
	}
	return &res{name}, nil
}

func use(names ...string) (err error) {
	for _, name := range names {
		r, openErr := open(name)
		if openErr != nil {
			return openErr
		}
		defer func() { err = errors.Join(err, r.Close()) }()
	}
	return nil
}

func withTx(f func() error) (err error) {
	defer func() {
		if p := recover(); p != nil {
			fmt.Println("rollback after panic")
			panic(p)
		} else if err != nil {
			fmt.Println("rollback")
		} else {
			fmt.Println("commit")
		}
	}()
	err = f()
	return err
}

func safe(f func() error) (err error) {
	defer func() {
		r := recover()
		if r == nil {
			return
		}
		var ok bool
		if err, ok = r.(error); !ok {
			err = fmt.Errorf("panic: %v", r)
		}
	}()
	return f()
}

func unnamed() error {
	var err error
	defer func() { err = errors.New("lost") }()
	return err
}

func logged() {
	err := errors.New("first")
	defer fmt.Println("early:", err)
	defer func() { fmt.Println("late:", err) }()
	_, err = half(3)
}

type errWriter struct {
	n   int
	err error
}

func (w *errWriter) halve() {
	if w.err != nil {
		return
	}
	w.n, w.err = half(w.n)
}

func main() {
	for _, n := range []int{8, 6} {
		got, err := chain(half, half)(n)
		if err != nil {
			fmt.Println("stopped at", got, "-", err)
			continue
		}
		fmt.Println(got)
	}
	fmt.Println(use("a", "b", ""))
	fmt.Println(withTx(func() error { return nil }))
	fmt.Println(safe(func() error { return withTx(func() error { panic("oops") }) }))
	fmt.Println(safe(func() error {
		var m map[string]int
		m["a"]++
		return nil
	}))
	fmt.Println(safe(func() error {
		var r *res
		return errors.New(r.name)
	}))
	fmt.Println(unnamed())
	logged()
	w := &errWriter{n: 12}
	for range 4 {
		w.halve()
	}
	fmt.Println(w.n, w.err)
	handlers := map[string]func() error{"x": unnamed}
	if h, ok := handlers["x"]; ok {
		if err := h(); err != nil {
			panic(err)
		}
	}
	r, err := open("")
	if err != nil {
		r = &res{"spare"}
	}
	defer r.Close()
	panic(fmt.Errorf("last: %w", err))
}
