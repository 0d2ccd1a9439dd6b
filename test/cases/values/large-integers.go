package main

import "fmt"

const modulus = 1_000_000_007

func power(base, exponent int) int {
	result := 1
	for ; exponent > 0; exponent /= 2 {
		if exponent%2 == 1 {
			result = result * base % modulus
		}
		base = base * base % modulus
	}
	return result
}

func main() {
	fmt.Println(power(3, 200))

	seed := 42
	for range 3 {
		seed = (seed*1103515245 + 12345) & 0x7fffffff
	}
	fmt.Println(seed)

	var stock uint
	stock--
	fmt.Println(stock)

	debt := -3
	fmt.Println(uint64(debt), float64(debt%3), debt/4)

	var lowest, sign int64 = -1 << 63, -1
	far := 1025
	fmt.Println(lowest/sign, debt>>far, sign<<far)
}
