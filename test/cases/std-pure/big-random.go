package main

import (
	"crypto/rand"
	"fmt"
	"math/big"
)

func main() {
	factorial := big.NewInt(1)
	for i := int64(2); i <= 25; i++ {
		factorial.Mul(factorial, big.NewInt(i))
	}
	fmt.Println(factorial, len(factorial.String()), factorial.BitLen())
	fmt.Printf("%d %#x %6d|\n", factorial, factorial, big.NewInt(-7))

	prime, ok := new(big.Int).SetString("170141183460469231731687303715884105727", 10)
	fmt.Println(ok, prime.ProbablyPrime(5), big.NewInt(561).ProbablyPrime(0), prime.Cmp(factorial))
	var z big.Int
	fmt.Println(z.Exp(big.NewInt(3), factorial, prime).Text(62))
	fmt.Println(z.Div(big.NewInt(-7), big.NewInt(2)).Int64())
	fmt.Println(z.Sqrt(factorial).String(), new(big.Int).GCD(nil, nil, factorial, big.NewInt(58)))

	roll, err := rand.Int(rand.Reader, big.NewInt(6))
	fmt.Println(roll.Int64() < 6, err, len(rand.Text()))
}
