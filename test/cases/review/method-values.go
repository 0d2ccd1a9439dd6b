package main

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"sync"
	"time"
)

func wrap(next http.HandlerFunc) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) { next(w, r); fmt.Println("after", r.URL.Path) }
}

func timed(name string, f func())     { f(); fmt.Println(name, "returned") }
func pause(sleep func(time.Duration)) { sleep(20 * time.Millisecond) }
func main() {
	mux := http.NewServeMux()
	mux.HandleFunc("/slow", func(w http.ResponseWriter, r *http.Request) {
		time.Sleep(time.Millisecond)
		fmt.Println("handled")
		fmt.Fprint(w, "ok")
	})
	rec := httptest.NewRecorder()
	wrap(mux.ServeHTTP)(rec, httptest.NewRequest("GET", "/slow", nil))
	fmt.Println(rec.Body.String())
	var wg sync.WaitGroup
	wg.Add(1)
	go func() { defer wg.Done(); time.Sleep(time.Millisecond); fmt.Println("worked") }()
	timed("wait", wg.Wait)
	start := time.Now()
	pause(time.Sleep)
	fmt.Println(time.Since(start) >= 15*time.Millisecond)
}
