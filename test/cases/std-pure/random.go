package main

import (
	"fmt"
	"math/rand"
	"slices"
	"time"
)

func main() {
	deck := rand.Perm(5)
	rand.Shuffle(len(deck), func(i, j int) { deck[i], deck[j] = deck[j], deck[i] })
	slices.Sort(deck)
	fmt.Println(deck, rand.Intn(1), rand.Float64() < 1)

	seed := time.Now().UnixNano()
	first, second := rand.New(rand.NewSource(seed)), rand.New(rand.NewSource(seed))
	fmt.Println(first.Intn(1000) == second.Intn(1000))
}
