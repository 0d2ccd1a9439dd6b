package main

import (
	"encoding/json"
	"fmt"
	"os"
	"strings"
)

type Note struct {
	Text  string  `json:"text"`
	Owner *Note   `json:"owner,omitempty"`
	Score *int    `json:"score,omitempty"`
	ID    int64   `json:"id"`
	Extra any     `json:"extra"`
	Rate  float32 `json:"rate"`
}

type Cents int

func (c Cents) MarshalJSON() ([]byte, error) { return json.Marshal(float64(c) / 100) }

type Bill struct{ Total Cents }

func (b Bill) MarshalJSON() ([]byte, error) {
	type plain Bill
	return json.Marshal(struct {
		plain
		Kind string `json:"kind"`
	}{plain(b), "bill"})
}

func (b *Bill) UnmarshalJSON(data []byte) error {
	var wire struct{ Total float64 }
	if err := json.Unmarshal(data, &wire); err != nil {
		return err
	}
	b.Total = Cents(wire.Total * 100)
	return nil
}

func walk(value any) {
	switch v := value.(type) {
	case map[string]any:
		walk(v["list"])
	case []any:
		for _, item := range v {
			walk(item)
		}
	case float64:
		fmt.Println("number", v, int(v))
	case string, bool:
		fmt.Println("plain", v)
	case int:
		fmt.Println("never")
	case nil:
		fmt.Println("null")
	}
}

func load(text string) ([]Note, error) {
	var notes []Note
	if err := json.NewDecoder(strings.NewReader(text)).Decode(&notes); err != nil {
		return nil, fmt.Errorf("load: %w", err)
	}
	return notes, nil
}

func main() {
	var tree any
	json.Unmarshal([]byte(`{"list":[1,2500000,"a",true,null]}`), &tree)
	walk(tree)
	walk(3)

	notes, _ := load(`[{"text":"é\n","owner":{"id":4},"score":0,"extra":{"k":[1]},"rate":0.1}]`)
	fmt.Println(notes[0].Owner.ID, notes[0].Owner.Owner == nil, *notes[0].Score, notes[0].Extra)
	encoder := json.NewEncoder(os.Stdout)
	encoder.SetIndent("", "\t")
	encoder.Encode(notes)
	empty, _ := load(`[]`)
	none, _ := load(`null`)
	_, err := load(`[{"id":"x"}]`)
	fmt.Println(empty == nil, none == nil, err)

	data, _ := json.Marshal([]Bill{{250}})
	var bills map[string]*Bill
	json.Unmarshal([]byte(`{"a":{"total":1.5}}`), &bills)
	var note *Note
	json.Unmarshal([]byte(`{"text":"made"}`), &note)
	fmt.Println(string(data), bills["a"].Total, note.Text, json.Unmarshal(data, *note))
}
