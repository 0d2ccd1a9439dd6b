package main

import (
	"errors"
	"fmt"
)

var ErrDry = errors.New("dry")

type Faults []error

func (f Faults) Error() string   { return fmt.Sprint(len(f), " faults") }
func (f Faults) Unwrap() []error { return f }

type Status int

func (s Status) Error() string        { return fmt.Sprintf("status %d", int(s)) }
func (s Status) Is(target error) bool { return s == 204 && target == ErrDry }

func main() {
	for _, err := range []error{Faults{ErrDry}, Faults{Status(500)}, Status(204), Faults{Status(204)}} {
		fmt.Printf("%v (%T): %t %t\n", err, err, errors.Is(err, ErrDry), errors.Is(err, Status(500)))
	}
}
