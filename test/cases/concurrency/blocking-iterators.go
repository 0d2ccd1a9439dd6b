package main

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"strings"
	"time"
)

type Feed struct{ pages [][]string }

// fetch stands for a request.
func (f *Feed) fetch(page int) ([]string, error) {
	time.Sleep(time.Millisecond)
	if page >= len(f.pages) {
		return nil, errors.New("no such page")
	}
	return f.pages[page], nil
}

func (f *Feed) Posts() iter.Seq2[string, error] {
	return func(yield func(string, error) bool) {
		defer fmt.Println("closed")
		for page := 0; ; page++ {
			posts, err := f.fetch(page)
			if err != nil {
				yield("", err)
				return
			}
			for _, post := range posts {
				if !yield(post, nil) {
					return
				}
			}
		}
	}
}

func (f *Feed) Sizes(yield func(int) bool) {
	for page := range f.pages {
		posts, _ := f.fetch(page)
		if !yield(len(posts)) {
			fmt.Println("stopped at", page)
			return
		}
	}
}

func FromChan[T any](ch <-chan T) iter.Seq[T] {
	return func(yield func(T) bool) {
		for v := range ch {
			if !yield(v) {
				return
			}
		}
	}
}

func Filter[T any](items iter.Seq[T], keep func(T) bool) iter.Seq[T] {
	return func(yield func(T) bool) {
		for v := range items {
			if keep(v) && !yield(v) {
				return
			}
		}
	}
}

func find(f *Feed, prefix string) (string, error) {
	for post, err := range f.Posts() {
		if err != nil {
			return "", fmt.Errorf("find: %w", err)
		}
		if strings.HasPrefix(post, prefix) {
			return post, nil
		}
	}
	return "", nil
}

func main() {
	feed := &Feed{[][]string{{"ant", "bee"}, {"cat"}}}
	for _, prefix := range []string{"c", "z"} {
		post, err := find(feed, prefix)
		fmt.Println(post, err)
	}
	for size := range feed.Sizes {
		fmt.Println(size)
		break
	}

	ch := make(chan int)
	go func() {
		defer close(ch)
		for i := range 5 {
			ch <- i
		}
	}()
	isEven := func(n int) bool { return n%2 == 0 }
	fmt.Println(slices.Collect(Filter(FromChan(ch), isEven)))
	Filter(slices.Values([]int{6, 7}), isEven)(func(n int) bool { fmt.Println(n); return true })
}
