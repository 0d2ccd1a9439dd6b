package main

import (
	"errors"
	"fmt"
)

var ErrBusy = errors.New("busy")

func send() (int, error) { return 2, ErrBusy }

func doubled() (int, error) {
	n, err := send()
	if err != nil {
		return 0, err
	}
	fmt.Println("sent")
	return 2 * n, nil
}

func same() (int, error) {
	n, err := send()
	if err != nil {
		return 0, err
	}
	return n, nil
}

func quietly(n int) error {
	for range 2 {
		defer func() { recover() }()
	}
	if n > 1 {
		return ErrBusy
	}
	return nil
}

func main() {
	fmt.Println(send())
	fmt.Println(doubled())
	fmt.Println(same())
	fmt.Println(quietly(2), quietly(0))

	_, err := fmt.Println("checked")
	if err != nil {
		return
	}
	defer func() {
		if err != nil {
			fmt.Println(err)
		}
	}()
}
