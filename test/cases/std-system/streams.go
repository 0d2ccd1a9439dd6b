package main

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
)

type shouter struct{ source io.Reader }

func (s shouter) Read(p []byte) (int, error) {
	n, err := s.source.Read(p)
	for i := 0; i < n; i++ {
		if p[i] >= 'a' && p[i] <= 'z' {
			p[i] -= 32
		}
	}
	return n, err
}

type quota struct{ left int }

var errFull = errors.New("disk full")

func (q *quota) Write(p []byte) (int, error) {
	if len(p) > q.left {
		return q.left, errFull
	}
	q.left -= len(p)
	return len(p), nil
}

func main() {
	io.Copy(os.Stdout, shouter{strings.NewReader("quiet é\n")})
	fmt.Println(io.Copy(&quota{left: 3}, strings.NewReader("too long")))

	reader := bufio.NewReader(strings.NewReader("one\r\ntwo\nlast"))
	for {
		line, err := reader.ReadString('\n')
		fmt.Printf("%q %v\n", line, err)
		if err == io.EOF {
			break
		}
	}

	words := bufio.NewScanner(strings.NewReader(" naïve\u00a0words\n here"))
	words.Split(bufio.ScanWords)
	for words.Scan() {
		fmt.Println(words.Text())
	}
	long := bufio.NewScanner(strings.NewReader(strings.Repeat("x", 70000)))
	fmt.Println(long.Scan(), long.Err())

	var buf bytes.Buffer
	w := bufio.NewWriter(io.MultiWriter(&buf, os.Stdout))
	fmt.Fprintln(w, "held back")
	fmt.Println(buf.Len(), w.Buffered())
	w.Flush()
	buf.WriteRune('世')
	fmt.Printf("%q\n", buf.String())

	part := make([]byte, 8)
	n, err := io.ReadFull(io.LimitReader(&buf, 4), part)
	fmt.Println(n, err, part)

	r, pipe := io.Pipe()
	go func() {
		defer pipe.Close()
		fmt.Fprint(pipe, "through a pipe\n")
	}()
	all, err := io.ReadAll(r)
	fmt.Print(string(all), err, "\n")
}
