package main

import (
	"errors"
	"fmt"
	"os"
	"strconv"
)

var (
	ErrLow  = errors.New("low")
	ErrHigh = errors.New("high")
)

type RangeError struct {
	Name    string
	Message string
}

func (e *RangeError) Error() string { return e.Name + ": " + e.Message }
func (e *RangeError) Is(target error) bool { return target == ErrHigh }

type code int

func (c code) Error() string { return "code " + strconv.Itoa(int(c)) }

func level(n int) (int, error) {
	switch {
	case n < 0:
		return -1, ErrLow
	case n > 9:
		return -1, &RangeError{"level", "too high"}
	}
	return n, nil
}

func Must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

func either(text string, direct bool) (int, error) {
	var n int
	var err error
	if direct {
		n, err = level(len(text))
	} else {
		n, err = strconv.Atoi(text)
	}
	if err != nil {
		return 0, fmt.Errorf("either: %w", err)
	}
	return n * 2, nil
}

func retry(tries int) (n int, err error) {
	for i := 0; i < tries; i++ {
		n, err = level(i - 2)
		if err == nil {
			break
		}
	}
	return
}

type config struct{ port, size int }

func (c *config) load(port, size string) (err error) {
	if c.port, err = strconv.Atoi(port); err != nil {
		return err
	}
	c.size, err = strconv.Atoi(size)
	return err
}

func closing(fail bool) (n int, err error) {
	defer func() {
		if cerr := closeIt(fail); cerr != nil && err == nil {
			err = cerr
		}
	}()
	return 4, nil
}

func closeIt(fail bool) error {
	if fail {
		return code(7)
	}
	return nil
}

func doubled() (n int) {
	defer func() { n *= 2 }()
	return 21
}

func safely(f func()) (ok bool) {
	defer func() {
		if recover() != nil {
			ok = false
		}
	}()
	f()
	return true
}

func divide(a, b int) (q int, err error) {
	defer func() {
		if r := recover(); r != nil {
			q, err = -1, fmt.Errorf("recovered: %v", r)
		}
	}()
	q = a / b
	return q, nil
}

func report() {
	if r := recover(); r != nil {
		fmt.Println("report:", r)
	}
}

func risky() int {
	defer report()
	for i := range 3 {
		defer fmt.Println("deferred", i)
	}
	panic(fmt.Sprint("boom ", 1))
}

func all(texts ...string) error {
	var errs []error
	for _, text := range texts {
		if _, err := strconv.Atoi(text); err != nil {
			errs = append(errs, err)
		}
	}
	return errors.Join(errs...)
}

func fatal(message string) {
	fmt.Println(message)
	os.Exit(4)
}

func main() {
	fmt.Println(Must(level(3)), Must(strconv.ParseBool("true")))
	n, err := level(4)
	check(err)
	fmt.Println(n)
	for _, text := range []string{"12", "x"} {
		fmt.Println(either(text, false))
		fmt.Println(either(text, true))
	}
	fmt.Println(retry(1))
	fmt.Println(retry(5))

	c := config{80, 1}
	fmt.Println(c.load("x", "2"), c)
	fmt.Println(c.load("81", "2"), c)
	fmt.Println(closing(true))
	fmt.Println(closing(false))
	fmt.Println(doubled(), safely(func() {}), safely(func() { panic(1) }))
	fmt.Println(divide(1, 0))
	fmt.Println(divide(6, 2))
	fmt.Println(risky())
	fmt.Println(all("1"), all("a", "2", "b"))

	for _, n := range []int{-1, 5, 10} {
		v, err := level(n)
		if errors.Is(err, ErrLow) {
			fmt.Println("low", v)
		} else if errors.Is(err, ErrHigh) {
			fmt.Println("high", err)
		} else if err != nil {
			fmt.Println("other")
		}
		switch err {
		case nil:
			fmt.Println("fine")
		case ErrHigh, ErrLow:
			fmt.Println("sentinel")
		default:
			fmt.Println("typed")
		}
		if re, ok := err.(*RangeError); ok {
			fmt.Println(re.Name, re.Message)
		}
	}
	var cd code
	if err := fmt.Errorf("wrapped: %w", closeIt(true)); errors.As(err, &cd) {
		fmt.Println(int(cd), errors.Is(err, code(7)))
	}
	if re, ok := errors.AsType[*RangeError](errors.Join(ErrLow, &RangeError{Name: "j"})); ok {
		fmt.Println(re.Name)
	}
	var last error
	func() { last = closeIt(true) }()
	if last != nil {
		fmt.Println(last)
	}
	size, err := strconv.Atoi("big")
	if err != nil {
		fatal("no size")
	}
	fmt.Println(size)
}
