package main

import (
	"errors"
	"fmt"
)

var (
	ErrLocked = errors.New("locked")
	ErrWorn   = errors.New("worn")
)

type Jam int

func (j Jam) Error() string { return fmt.Sprintf("jam at %d", int(j)) }

func turn(times int) error {
	if times > 2 {
		return ErrWorn
	}
	return nil
}

func main() {
	wrapped := fmt.Errorf("door %d: %w", 3, ErrLocked)
	flat := fmt.Errorf("door %q: %v", "back", ErrLocked)
	both := fmt.Errorf("%w and %w", ErrLocked, ErrWorn)
	fmt.Println(wrapped, errors.Is(wrapped, ErrLocked))
	fmt.Println(flat, errors.Is(flat, ErrLocked))
	fmt.Println(both, errors.Is(both, ErrWorn), errors.Unwrap(both))
	fmt.Println(fmt.Errorf("key (%w)", turn(3)), fmt.Errorf("key: %w", turn(1)))

	var jam Jam
	if jammed := fmt.Errorf("hinge: %w", Jam(4)); errors.As(jammed, &jam) {
		fmt.Printf("%v, %d, %q\n", jam, jam, jammed)
	}
}
