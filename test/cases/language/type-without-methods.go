package main

import (
	"encoding/json"
	"fmt"
)

type User struct {
	Name string `json:"name"`
	Role string `json:"role"`
}

func (u *User) UnmarshalJSON(data []byte) error {
	type plain User
	decoded := plain{Role: "guest"}
	if err := json.Unmarshal(data, &decoded); err != nil {
		return err
	}
	*u = User(decoded)
	return nil
}

func (u User) MarshalJSON() ([]byte, error) {
	type Alias User
	return json.Marshal(&struct {
		Kind string `json:"kind"`
		*Alias
	}{"user", (*Alias)(&u)})
}

type Option interface{ apply(*User) }
type optionFunc func(*User)

func (f optionFunc) apply(u *User) { f(u) }

var _ Option = (*optionFunc)(nil)

type Trie struct{ kids map[rune]*Trie }

func (t *Trie) depth(word string) (depth int) {
	var node *Trie
	node = t
	for _, letter := range word {
		if child, found := node.kids[letter]; found == false {
			break
		} else {
			node = child
		}
		depth++
	}
	return depth
}

func main() {
	var u User
	err := json.Unmarshal([]byte(`{"name":"Ann"}`), &u)
	data, _ := json.Marshal(u)
	fmt.Println(u, err, string(data))
	fmt.Println((&Trie{map[rune]*Trie{'a': {}}}).depth("ab"))
}
