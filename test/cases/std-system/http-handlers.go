package main

import (
	"context"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
)

type userKey struct{}

type statusSpy struct {
	http.ResponseWriter
	status int
}

func (s *statusSpy) WriteHeader(status int) {
	s.status = status
	s.ResponseWriter.WriteHeader(status)
}

func logged(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		spy := &statusSpy{ResponseWriter: w, status: http.StatusOK}
		next.ServeHTTP(spy, r)
		fmt.Println(r.Method, r.URL.Path, spy.status)
	})
}

func signedIn(next http.HandlerFunc) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		cookie, err := r.Cookie("user")
		if err != nil {
			http.Error(w, err.Error(), http.StatusUnauthorized)
			return
		}
		next(w, r.WithContext(context.WithValue(r.Context(), userKey{}, cookie.Value)))
	}
}

type counter struct{ hits int }

func (c *counter) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	c.hits++
	fmt.Fprintf(w, "<p>%d at %s</p>", c.hits, r.URL.Path)
}

func main() {
	mux := http.NewServeMux()
	mux.HandleFunc("GET /items/{id}", func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("content-type", "application/json")
		fmt.Fprintf(w, `{"id":%q}`, r.PathValue("id"))
	})
	mux.HandleFunc("GET /items/new", func(w http.ResponseWriter, r *http.Request) {
		http.Redirect(w, r, "../form", http.StatusFound)
	})
	mux.HandleFunc("POST /form", func(w http.ResponseWriter, r *http.Request) {
		http.SetCookie(w, &http.Cookie{Name: "user", Value: r.FormValue("name"), Path: "/", HttpOnly: true})
		w.WriteHeader(http.StatusCreated)
	})
	mux.HandleFunc("/me", signedIn(func(w http.ResponseWriter, r *http.Request) {
		io.WriteString(w, r.Context().Value(userKey{}).(string))
	}))
	mux.Handle("/count/", http.StripPrefix("/count", &counter{}))
	handler := logged(mux)

	show := func(r *http.Request) {
		recorder := httptest.NewRecorder()
		handler.ServeHTTP(recorder, r)
		fmt.Printf("  %s %v %q\n", recorder.Result().Status, recorder.Header(), recorder.Body.String())
	}
	for _, path := range []string{"/items/a%20b", "/items/new", "/items/", "/form", "/me", "/count", "/count/x/y", "/a/../me?x=1"} {
		show(httptest.NewRequest(http.MethodGet, path, nil))
	}
	form := httptest.NewRequest(http.MethodPost, "/form?name=query", strings.NewReader("name=Ann+Lee"))
	form.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	show(form)
	me := httptest.NewRequest("GET", "/me", nil)
	me.AddCookie(&http.Cookie{Name: "user", Value: "ann"})
	show(me)
}
