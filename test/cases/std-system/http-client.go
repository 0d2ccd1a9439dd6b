package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"time"
)

type Item struct {
	Name  string `json:"name"`
	Count int    `json:"count"`
}

func fetchItem(ctx context.Context, address string) (*Item, error) {
	req, err := http.NewRequestWithContext(ctx, http.MethodGet, address, nil)
	if err != nil {
		return nil, err
	}
	req.Header.Set("X-Name", "bolt")
	resp, err := http.DefaultClient.Do(req)
	if err != nil {
		return nil, fmt.Errorf("fetch: %w", err)
	}
	defer resp.Body.Close()
	if resp.StatusCode != http.StatusOK {
		return nil, fmt.Errorf("unexpected status %s", resp.Status)
	}
	var item Item
	if err := json.NewDecoder(resp.Body).Decode(&item); err != nil {
		return nil, err
	}
	return &item, nil
}

func show(resp *http.Response, err error) {
	if err != nil {
		log.Fatal(err)
	}
	defer resp.Body.Close()
	body, _ := io.ReadAll(resp.Body)
	fmt.Printf("%d %s %d %q\n", resp.StatusCode, resp.Header.Get("Content-Type"), resp.ContentLength, body)
}

func main() {
	mux := http.NewServeMux()
	mux.HandleFunc("/item", func(w http.ResponseWriter, r *http.Request) {
		json.NewEncoder(w).Encode(Item{Name: r.Header.Get("X-Name"), Count: 3})
	})
	mux.HandleFunc("/echo", func(w http.ResponseWriter, r *http.Request) {
		fmt.Fprint(w, r.Method, " ")
		io.Copy(w, r.Body)
	})
	mux.Handle("/moved", http.RedirectHandler("/echo", http.StatusSeeOther))
	mux.Handle("/kept", http.RedirectHandler("/echo", http.StatusPermanentRedirect))
	mux.HandleFunc("/slow", func(w http.ResponseWriter, r *http.Request) {
		select {
		case <-r.Context().Done():
		case <-time.After(3 * time.Second):
		}
	})
	server := httptest.NewServer(mux)
	defer server.Close()

	fmt.Println(fetchItem(context.Background(), server.URL+"/item"))
	fmt.Println(fetchItem(context.Background(), server.URL+"/nothing"))
	fmt.Println(fetchItem(context.Background(), "nowhere"))
	show(http.Post(server.URL+"/moved", "text/plain", strings.NewReader("dropped")))
	show(http.Post(server.URL+"/kept", "text/plain", strings.NewReader("héllo")))
	show(http.PostForm(server.URL+"/echo", url.Values{"a": {"1 2"}}))

	ctx, cancel := context.WithTimeout(context.Background(), 50*time.Millisecond)
	defer cancel()
	_, err := fetchItem(ctx, server.URL+"/slow")
	fmt.Println(strings.ReplaceAll(err.Error(), server.URL, ""), errors.Is(err, context.DeadlineExceeded))

	client := &http.Client{Timeout: 50 * time.Millisecond}
	_, err = client.Get(server.URL + "/slow")
	var urlErr *url.Error
	if errors.As(err, &urlErr) {
		fmt.Println(urlErr.Op, urlErr.Timeout())
	}
}
