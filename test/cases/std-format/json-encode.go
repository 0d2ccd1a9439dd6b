package main

import (
	"encoding/json"
	"fmt"
	"math"
	"os"
	"time"
)

type Stamp struct {
	ID      int       `json:"id"`
	Created time.Time `json:"created"`
}

type Grade int

func (g Grade) MarshalText() ([]byte, error) { return []byte{byte('A' + g)}, nil }

type Parcel struct {
	Stamp
	Label  string          `json:"label"`
	Weight float64         `json:"weight,omitempty"`
	Count  int             `json:"count,string"`
	Secret string          `json:"-"`
	Tags   []string        `json:"tags"`
	Sizes  map[Grade]int   `json:"sizes,omitempty"`
	Inner  *Parcel         `json:"inner,omitempty"`
	Due    time.Time       `json:"due,omitzero"`
	Extra  json.RawMessage `json:"extra"`
	Seal   []byte
	hidden bool
}

func main() {
	parcel := Parcel{Stamp: Stamp{7, time.Date(2020, 1, 2, 3, 4, 5, 0, time.UTC)}, Label: "<glass>", Secret: "x"}
	data, err := json.Marshal(parcel)
	fmt.Println(string(data), err)

	parcel.Tags = []string{}
	parcel.Sizes = map[Grade]int{1: 2, 0: 1}
	parcel.Extra = json.RawMessage(`{ "a": [ 1 ] }`)
	parcel.Seal = []byte("wax")
	data, _ = json.MarshalIndent(&parcel, "", "  ")
	fmt.Printf("%s\n", data)

	encoder := json.NewEncoder(os.Stdout)
	encoder.SetEscapeHTML(false)
	encoder.Encode(map[string]any{"z": 1e21, "a": []int{}, "m": nil, "g": Grade(2), "t": "a&b"})
	encoder.Encode(struct {
		OK bool `json:"ok"`
	}{true})

	if _, err := json.Marshal(math.NaN()); err != nil {
		fmt.Println(err)
	}
	if _, err := json.Marshal(map[string]any{"f": func() {}}); err != nil {
		fmt.Println(err)
	}
}
