package main

import (
	"bytes"
	"fmt"
	"io"
	"net/url"
	"os"
	"strings"
)

type document struct {
	bytes.Buffer
	title string
}

func kind(w io.Writer) string {
	switch w.(type) {
	case *os.File:
		return "file"
	case *bytes.Buffer:
		return "buffer"
	}
	return "other"
}

func closesTooEarly() error {
	f, err := os.Open("no-such-file")
	defer f.Close()
	return err
}

func main() {
	var doc document
	io.Copy(&doc, strings.NewReader("text"))
	fmt.Println(doc.String(), doc.Len(), kind(&doc), kind(&doc.Buffer), kind(os.Stdout))

	window := make([]byte, 4)
	strings.NewReader("abc").Read(window[1:3])
	fmt.Println(window)

	fmt.Println(closesTooEarly())
	u, _ := url.Parse("http://docs.test/")
	fmt.Printf("%q %q\n", u.User.Username(), u.User.String())
}
