package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"strings"
	"time"
)

type canned struct{ text string }

func (c canned) RoundTrip(r *http.Request) (*http.Response, error) {
	return &http.Response{StatusCode: http.StatusTeapot, Body: io.NopCloser(strings.NewReader(c.text + r.URL.Path))}, nil
}

func main() {
	http.HandleFunc("/", func(w http.ResponseWriter, r *http.Request) {
		w.Write([]byte("ok"))
	})
	fmt.Println(http.ListenAndServe("no port", nil))

	server := &http.Server{Addr: "127.0.0.1:0", ReadTimeout: 5 * time.Second}
	stopped := make(chan error)
	go func() { stopped <- server.ListenAndServe() }()
	time.Sleep(20 * time.Millisecond)
	fmt.Println(server.Shutdown(context.Background()))
	fmt.Println(errors.Is(<-stopped, http.ErrServerClosed))

	client := http.Client{Transport: canned{"brewed "}}
	resp, err := client.Get("http://127.0.0.1/tea")
	if err != nil {
		panic(err)
	}
	body, _ := io.ReadAll(resp.Body)
	fmt.Println(http.StatusText(resp.StatusCode), string(body))
}
