package main

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

type Error string

func (e Error) Error() string { return string(e) }

const (
	ErrEmpty = Error("empty")
	ErrLong  = Error("too long")
)

type Result[T any] struct {
	Value T
	Err   error
}

func Ok[T any](v T) Result[T]         { return Result[T]{Value: v} }
func Fail[T any](err error) Result[T] { return Result[T]{Err: err} }
func Try[T any](v T, err error) Result[T] {
	if err != nil {
		return Fail[T](err)
	}
	return Ok(v)
}

var limit, limitErr = strconv.Atoi("5")

func init() {
	if limitErr != nil {
		panic(limitErr)
	}
}

func name(s string) (string, error) {
	if s == "" {
		return "", ErrEmpty
	}
	if len(s) > limit {
		return "", fmt.Errorf("%q: %w", s, ErrLong)
	}
	return strings.ToUpper(s), nil
}

func validate(checks ...func() error) (errs []error) {
	for _, check := range checks {
		if err := check(); err != nil {
			errs = append(errs, err)
		}
	}
	return
}

func main() {
rows:
	for _, row := range []string{"a,b", "a,,c", "abcdefg"} {
		var names []string
		for _, cell := range strings.Split(row, ",") {
			n, err := name(cell)
			switch {
			case errors.Is(err, ErrEmpty):
				continue
			case errors.Is(err, ErrLong):
				fmt.Println(err)
				continue rows
			case err != nil:
				return
			}
			names = append(names, n)
		}
		fmt.Println(names)
	}
	_, err := name("")
	switch err {
	case ErrEmpty:
		fmt.Println("switch empty", err == ErrEmpty)
	}
	r := Try(strconv.Atoi("x"))
	fmt.Println(r.Value, r.Err, Try(name("k")).Value)
	errs := validate(func() error { return ErrLong }, func() error { _, err := name("ok"); return err })
	fmt.Println(len(errs), errs[0].Error(), errs)
	message := err.Error
	fmt.Println(message())
}
