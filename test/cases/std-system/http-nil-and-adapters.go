package main

import (
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"syscall"
	"time"
)

type routed interface {
	http.Handler
	Pattern() string
}

type page string

func (p page) Pattern() string { return "/" + string(p) }

func (p page) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	time.Sleep(time.Millisecond)
	io.WriteString(w, string(p))
}

type fallible func(http.ResponseWriter, *http.Request) error

func (f fallible) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	if err := f(w, r); err != nil {
		http.Error(w, err.Error(), http.StatusBadGateway)
	}
}

type transportFunc func(*http.Request) (*http.Response, error)

func (f transportFunc) RoundTrip(r *http.Request) (*http.Response, error) { return f(r) }

func framed(next http.HandlerFunc) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		io.WriteString(w, "[")
		next(w, r)
		io.WriteString(w, "]")
	}
}

func hasBody(text string) bool {
	var body io.Reader
	if text != "" {
		body = strings.NewReader(text)
	}
	req, _ := http.NewRequest("POST", "/", body)
	return req.Body != nil
}

func main() {
	mux := http.NewServeMux()
	var about routed = page("about")
	mux.Handle(about.Pattern(), about)
	mux.Handle("/fail", fallible(func(w http.ResponseWriter, r *http.Request) error {
		_, err := os.Open("no-such-file")
		fmt.Println(errors.Is(err, syscall.ENOENT), errors.Is(err, syscall.EACCES))
		return err
	}))

	client := http.Client{Transport: transportFunc(func(r *http.Request) (*http.Response, error) {
		recorder := httptest.NewRecorder()
		route := func(w http.ResponseWriter, r *http.Request) { mux.ServeHTTP(w, r) }
		framed(route).ServeHTTP(recorder, r)
		return recorder.Result(), nil
	})}
	for _, path := range []string{"/about", "/fail"} {
		resp, err := client.Get("http://127.0.0.1" + path)
		if err != nil {
			panic(err)
		}
		text, _ := io.ReadAll(resp.Body)
		fmt.Printf("%q\n", text)
	}
	fmt.Println(hasBody(""), hasBody("x"))
}
