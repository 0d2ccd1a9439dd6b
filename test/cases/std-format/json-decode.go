package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
	"time"
)

type Mood int

func (m *Mood) UnmarshalJSON(data []byte) error {
	var word string
	if err := json.Unmarshal(data, &word); err != nil {
		return err
	}
	if word == "" {
		return errors.New("no mood")
	}
	*m = Mood(len(word))
	return nil
}

type Place struct {
	City string `json:"city"`
	Zip  uint8  `json:"zip"`
}

type Guest struct {
	Name  string
	Age   *int      `json:"age"`
	Home  Place     `json:"home"`
	Moods []Mood    `json:"moods"`
	Seen  time.Time `json:"seen"`
}

func main() {
	guest := Guest{Home: Place{City: "Oslo"}}
	text := `{"name":"Liv","age":30,"home":{"zip":9},"moods":["calm"],"seen":"2021-03-04T05:06:07Z","other":1}`
	if err := json.Unmarshal([]byte(text), &guest); err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(guest.Name, *guest.Age, guest.Home, guest.Moods, guest.Seen.Year())

	for _, bad := range []string{`{"home":{"zip":300}}`, `{"Name":1}`, `[]`, `{"moods":[""]}`, `{"a":}`} {
		err := json.Unmarshal([]byte(bad), &guest)
		var mismatch *json.UnmarshalTypeError
		var syntax *json.SyntaxError
		switch {
		case errors.As(err, &mismatch):
			fmt.Println(mismatch.Field, mismatch.Offset, err)
		case errors.As(err, &syntax):
			fmt.Println(syntax.Offset, err)
		default:
			fmt.Println(err)
		}
	}

	var loose map[string]any
	json.Unmarshal([]byte(`{"n":3,"list":[1,"a"],"deep":{"ok":true}}`), &loose)
	fmt.Printf("%v %T %v\n", loose, loose["n"], loose["deep"].(map[string]any)["ok"])

	var places []Place
	fmt.Println(json.Unmarshal([]byte(`[{"city":"Rome"},{"zip":1}]`), &places), places)

	decoder := json.NewDecoder(strings.NewReader(`{"city":"Bern"} {"town":"Zug"}`))
	decoder.DisallowUnknownFields()
	for {
		var place Place
		if err := decoder.Decode(&place); err == io.EOF {
			break
		} else if err != nil {
			fmt.Println(err)
			continue
		}
		fmt.Printf("%+v\n", place)
	}

	decoder = json.NewDecoder(strings.NewReader(`[12.50]`))
	decoder.UseNumber()
	open, _ := decoder.Token()
	number, _ := decoder.Token()
	fmt.Println(open == json.Delim('['), number.(json.Number).String())
}
