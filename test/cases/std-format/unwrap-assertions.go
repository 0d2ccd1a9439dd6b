package main

import (
	"errors"
	"fmt"
)

func printTree(err error, indent string) {
	switch wrapper := err.(type) {
	case interface{ Unwrap() error }:
		fmt.Println(indent + "one")
		printTree(wrapper.Unwrap(), indent+"  ")
	case interface{ Unwrap() []error }:
		fmt.Println(indent + "several")
		for _, inner := range wrapper.Unwrap() {
			printTree(inner, indent+"  ")
		}
	default:
		fmt.Println(indent + err.Error())
	}
}

func main() {
	leak, rust := errors.New("leak"), errors.New("rust")
	joined := errors.Join(fmt.Errorf("pipe: %w", leak), rust)
	printTree(joined, "")
	fmt.Println(len(joined.(interface{ Unwrap() []error }).Unwrap()), errors.Is(joined, leak))
}
