package main

import (
	"fmt"
	"math"
)

func main() {
	for _, x := range []float64{-2.5, 0.5, 3.5} {
		whole, fraction := math.Modf(x)
		fmt.Println(math.Round(x), math.RoundToEven(x), math.Floor(x), math.Abs(x), whole, fraction)
		fmt.Println(math.Pow(x, 2), math.Pow(-2, x), math.Mod(x, 2), math.Max(x, 0), math.Sqrt(x))
	}
	fmt.Println(math.Inf(-1), math.IsInf(math.Inf(1), 0), math.IsNaN(math.NaN()), math.Log10(1000))
	fmt.Printf("%.4f %v %d\n", 2*math.Pi, math.MaxFloat64, math.MaxInt32)
}
