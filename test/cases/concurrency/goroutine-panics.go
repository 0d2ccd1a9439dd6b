package main

import (
	"fmt"
	"time"
)

type request struct {
	n     int
	reply chan<- int
}

type server struct {
	requests chan request
	quit     chan struct{}
}

func (s *server) serve() {
	for {
		select {
		case r := <-s.requests:
			r.reply <- r.n * r.n
		case <-s.quit:
			return
		}
	}
}

func guarded(name string, f func()) (err error) {
	defer func() {
		if r := recover(); r != nil {
			err = fmt.Errorf("%s: %v", name, r)
		}
	}()
	f()
	return nil
}

func main() {
	s := &server{requests: make(chan request), quit: make(chan struct{})}
	go s.serve()
	reply := make(chan int)
	s.requests <- request{7, reply}
	fmt.Println(<-reply)
	close(s.quit)

	fmt.Println(guarded("close", func() { close(s.quit) }))
	fmt.Println(guarded("send", func() { s.quit <- struct{}{} }))
	var none chan int

	slots := make(chan struct{}, 1)
	results := make([]chan string, 2)
	for i := range results {
		results[i] = make(chan string, 1)
		go func() {
			slots <- struct{}{}
			defer func() { <-slots }()
			results[i] <- fmt.Sprint("job ", i)
		}()
	}
	seen := map[int]string{}
	var ok bool
	select {
	case seen[0], ok = <-results[0]:
	case <-none:
	}
	fmt.Println(seen[0], ok, <-results[1])

	go func() {
		for spins := 0; ; spins++ {
		}
	}()
	time.AfterFunc(5*time.Millisecond, func() { panic("late") })
	select {}
}
