package main

import (
	"encoding/json"
	"fmt"
)

type Money struct{ Cents int }

func (m Money) ToString() string        { return "money" }
func (m Money) Equals(other Money) bool { return m.Cents/100 == other.Cents/100 }
func (m Money) ToJSON() ([]byte, error) { return json.Marshal(m) }

func main() {
	a, b := Money{100}, Money{150}
	var x, y, z any = a, b, Money{100}
	data, err := a.ToJSON()
	fmt.Println(x, a.ToString(), a.Equals(b), x == y, x == z, string(data), err)
}
