package main

import (
	"encoding/csv"
	"fmt"
	"io"
	"os"
	"strings"
)

func main() {
	r := csv.NewReader(strings.NewReader("name;note\r\n# skipped\n\nAnn;\"said \"\"hi\"\"\nand left\"\nBo\n"))
	r.Comma = ';'
	r.Comment = '#'
	for {
		record, err := r.Read()
		if err == io.EOF {
			break
		}
		fmt.Printf("%q %v\n", record, err)
	}

	for _, text := range []string{"é,b\"c", "\"a\"b", "x,\"open\nstill"} {
		_, err := csv.NewReader(strings.NewReader(text)).ReadAll()
		fmt.Println(err)
	}

	w := csv.NewWriter(os.Stdout)
	w.Write([]string{"", " lead", "a,b", `q"`, "plain"})
	w.Flush()
	fmt.Println(w.Error())
}
