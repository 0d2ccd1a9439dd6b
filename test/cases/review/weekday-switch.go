package main

import (
	"fmt"
)

type Day int

const (
	Sun Day = iota
	Mon
	Tue
)

type Suit int

const (
	Hearts Suit = iota + 1
	Spades
)

type Card struct {
	Suit
	Rank int
}

func (s Suit) String() string {
	switch s {
	case Hearts:
		return "♥"
	case Spades:
		return "♠"
	}
	return "?"
}
func today() Day { return Mon }
func main() {
	switch d := Tue; d {
	case Sun:
		fmt.Println("rest")
	case Tue:
		fmt.Println("work")
		fallthrough
	default:
		fmt.Println("late")
	}
	n := 3
	switch n {
	case 1, 2:
		fmt.Println("few")
	case 3:
		fmt.Println("three")
	}
	if d := today(); d == Sun {
		fmt.Println("sun")
	} else if d == Mon {
		fmt.Println("mon", d)
	} else if d == Sun {
		fmt.Println("?")
	}
	var deck []Card
	for _, s := range []Suit{Hearts, Spades} {
		deck = append(deck, Card{s, int(s) * 2})
	}
	var c Card
	fmt.Println(deck, c, c.Suit == Hearts, deck[0].Rank)
	for _, d := range []Day{Sun, Mon} {
		if d == Tue {
			fmt.Println("never")
		}
	}
	ok := true
	switch ok {
	case true:
		fmt.Println("yes")
	case false:
		fmt.Println("no")
	}
	grade := "B"
	switch grade {
	case "A":
		fmt.Println("top")
	default:
		fmt.Println(grade)
	}
}
