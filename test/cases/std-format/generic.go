package main

import (
	"encoding/json"
	"fmt"
)

type Day int

func (d Day) String() string { return [...]string{"Mon", "Tue"}[d] }

type Tool struct {
	Name string   `json:"name"`
	Uses []string `json:"uses"`
}

type Page[T any] struct {
	Items []T `json:"items"`
}

func parse[T any](text string) (T, error) {
	var value T
	err := json.Unmarshal([]byte(text), &value)
	return value, err
}

func describe[T any](first T, all []T) {
	fmt.Println(first, all)
}

func respond(body any) {
	data, _ := json.Marshal(body)
	fmt.Println(string(data))
}

func fill(text string, target any) {
	if err := json.Unmarshal([]byte(text), target); err != nil {
		fmt.Println(err)
	}
}

func main() {
	tool, _ := parse[Tool](`{"name":"saw"}`)
	tools, _ := parse[[]Tool](`[{"name":"awl","uses":[]}]`)
	page, _ := parse[Page[Tool]](`{"items":[{"name":"axe"}]}`)
	_, err := parse[int](`1.5`)
	fmt.Println(tool.Name, tools[0].Name, page.Items[0].Name, err)

	describe(Day(1), []Day{0, 1})
	describe(tool, tools)

	var none []string
	respond(map[string]any{"none": none, "empty": []string{}, "count": 2000000})
	respond(tools)
	respond(page)
	respond(tool)

	var counts map[string]int
	fill(`{"uses":["cut"]}`, &tool)
	fill(`{"a":1}`, &counts)
	fmt.Println(tool, counts)
	for _, value := range []any{tool, &tool} {
		fmt.Println(value)
	}
}
