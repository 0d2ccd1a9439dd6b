package main

import (
	"cmp"
	"fmt"
)

type Number interface {
	~int | ~int64 | ~uint8 | ~float64
}

func Sum[T Number](items ...T) T {
	var total T
	for _, item := range items {
		total += item
	}
	return total
}

func Mean[T Number](items []T) T { return Sum(items...) / T(len(items)) }

func Clamp[T cmp.Ordered](value, low, high T) T { return min(max(value, low), high) }

func Map[T, U any](items []T, change func(T) U) []U {
	result := make([]U, len(items))
	for i, item := range items {
		result[i] = change(item)
	}
	return result
}

func Blank[T any](count int) []T { return make([]T, count) }

func Identity[T any](value T) T { return value }

type Celsius float64

func (c Celsius) String() string { return fmt.Sprintf("%.1f°", float64(c)) }

func main() {
	fmt.Println(Mean([]int{1, 2}), Mean([]float64{1, 2}), Sum(1, 2.5))
	fmt.Println(Clamp("m", "a", "f"), Clamp(7, 1, 5), Sum[Celsius](1, 2))
	fmt.Println(Map([]int{1, 2}, Identity), Map([]Celsius{3}, Celsius.String))
	fmt.Println(Blank[int](2), len(Blank[string](1)[0]))
	average := Mean[int]
	fmt.Println(average([]int{3, 4}))
}
