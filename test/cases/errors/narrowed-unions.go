package main

import (
	"errors"
	"fmt"
)

type NotFound struct{ Key string }

func (e NotFound) Error() string { return e.Key + " not found" }

type Invalid struct{ Why string }

func (e *Invalid) Error() string { return "invalid: " + e.Why }

var ErrClosed = errors.New("closed")

type Store struct {
	items  map[string]*Item
	closed bool
}

type Item struct{ Count int }

func (s *Store) Get(key string) (*Item, error) {
	if s.closed {
		return nil, ErrClosed
	}
	if key == "" {
		return nil, &Invalid{"empty"}
	}
	if key == "none" {
		return nil, nil
	}
	item, ok := s.items[key]
	if !ok {
		return nil, NotFound{key}
	}
	return item, nil
}

func only(key string) error {
	if key == "" {
		return NotFound{key}
	}
	return nil
}

func status(err error) int {
	var nf NotFound
	var inv *Invalid
	switch {
	case err == nil:
		return 200
	case errors.As(err, &nf):
		return 404 + len(nf.Key)
	case errors.As(err, &inv):
		return 400
	}
	return 500
}

func main() {
	s := &Store{items: map[string]*Item{"a": {1}}}
	for _, key := range []string{"a", "", "b", "none"} {
		item, err := s.Get(key)
		if err != nil {
			switch e := err.(type) {
			case NotFound:
				fmt.Println("missing", e.Key)
			case *Invalid:
				fmt.Println("bad", e.Why)
			default:
				fmt.Println(e)
			}
			var nf NotFound
			if !errors.As(err, &nf) {
				fmt.Println(status(err), err == NotFound{"b"})
				continue
			}
			fmt.Println(nf.Key, errors.Is(err, NotFound{"b"}))
			continue
		}
		if item == nil {
			fmt.Println("nothing")
			continue
		}
		item.Count++
		fmt.Println(*item, status(err))
	}
	if err := only(""); err != nil {
		if nf, ok := err.(NotFound); ok {
			fmt.Println("nf", nf)
		} else {
			fmt.Println("other", err)
		}
		if err == ErrClosed || errors.Is(err, ErrClosed) {
			fmt.Println("closed")
		}
	}
	switch err := only("x"); err.(type) {
	case nil:
		fmt.Println("fine")
	case NotFound:
		fmt.Println("nf")
	default:
		fmt.Println(err)
	}
	s.closed = true
	if item, _ := s.Get("a"); item == nil {
		fmt.Println("nil item")
	}
	_, err := s.Get("a")
	fmt.Println(err == ErrClosed, err != nil, status(err))
	ok := only("y") == nil
	fmt.Println(ok)
}
