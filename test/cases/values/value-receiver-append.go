package main

import "fmt"

type Query struct{ terms []string }

func (q Query) With(term string) Query {
	q.terms = append(q.terms, term)
	return q
}

func main() {
	plain := Query{[]string{"go"}}
	narrow := plain.With("result")
	fmt.Println(plain, narrow)

	counts := []int{1, 2, 3}
	counts[1:][0] = 7
	fmt.Println(counts)
}
