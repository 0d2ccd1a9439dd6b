package main

import (
	"fmt"
	"reflect"
)

type Suit int

func (s Suit) String() string { return [...]string{"clubs", "hearts"}[s] }

type Card struct {
	Suit  Suit
	Rank  int
	spare Suit
}

type Hand struct {
	Owner string
	Cards []Card
	Odds  map[string]float64
	Next  *Hand
}

type Token struct{ id int }

func (t *Token) String() string { return fmt.Sprintf("#%d", t.id) }

func report(format string, args ...any) {
	fmt.Printf("> "+format+"\n", args...)
}

func takeFirst(items []int) int {
	first := items[0]
	items[0] = 0
	return first
}

func main() {
	card := Card{1, 9, 1}
	hand := Hand{Owner: "ida", Cards: []Card{card}, Odds: map[string]float64{"win": 0.25, "draw": 1e7}}
	fmt.Println(card, &card, card.Suit)
	fmt.Printf("%v\n%+v\n%#v\n%d\n", hand, hand, card, card)
	fmt.Println([]int{1, 2}, [][]string{{"a"}, {}}, []float64{1, 2.5}, []Suit{0, 1}, []byte("hi"))
	fmt.Printf("%q %s %x %3d %.1f\n", []string{"a b"}, []byte("hi"), []byte("hi"), []int{1, 2}, []float64{0.25})
	fmt.Println(map[int]bool{10: true, 9: false}, map[string][]int{"b": {1}, "a": nil}, map[Suit]int{1: 2})

	var missing *Hand
	var nothing any
	var failure error
	fmt.Println(missing, nothing, failure, nil)
	fmt.Printf("%v %s %T\n", failure, failure, nothing)
	fmt.Println(Token{1}, &Token{2}, []*Token{{3}})
	for _, value := range []any{1, 2.0, "s", card.Suit, card, []int{1}, 'x'} {
		fmt.Printf("%T=%v ", value, value)
	}
	report("%s holds %d at %v", hand.Owner, len(hand.Cards), 2e6)

	items := []int{4, 5}
	fmt.Println(items, takeFirst(items))

	twin := Hand{Owner: "ida", Cards: []Card{card}, Odds: map[string]float64{"draw": 1e7, "win": 0.25}}
	var none []int
	fmt.Println(reflect.DeepEqual(hand, twin), reflect.DeepEqual(&card, &Card{}), reflect.DeepEqual(none, []int{}))
	fmt.Println(reflect.DeepEqual(items, []int{0, 5}), reflect.DeepEqual(1, 1.0), reflect.DeepEqual([]int{}, make([]int, 0)))
}
