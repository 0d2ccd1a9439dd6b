package main

import (
	"fmt"
	"time"
)

type reading struct {
	sensor string
	value  int
}

func produce(out chan<- reading, n int) {
	defer close(out)
	r := reading{sensor: "a"}
	for i := range n {
		r.value = i
		out <- r
	}
}

func merge(a, b <-chan int) <-chan int {
	out := make(chan int)
	go func() {
		defer close(out)
		for a != nil || b != nil {
			select {
			case v, ok := <-a:
				if !ok {
					a = nil
					continue
				}
				out <- v
			case v, ok := <-b:
				if !ok {
					b = nil
					break
				}
				out <- v
			}
		}
	}()
	return out
}

func filled(values ...int) <-chan int {
	ch := make(chan int, len(values))
	for _, v := range values {
		ch <- v
	}
	close(ch)
	return ch
}

func main() {
	readings := make(chan reading, 3)
	go produce(readings, 3)
	for r := range readings {
		fmt.Println(r.sensor, r.value)
	}
	last, ok := <-readings
	fmt.Println(last, ok, len(readings), cap(readings))

	sum := 0
	for v := range merge(filled(1, 2, 3), filled(10, 20)) {
		sum += v
	}
	fmt.Println(sum, <-filled())

	// The arguments of a go statement are evaluated at once.
	done := make(chan struct{})
	label := "before"
	go func(text string) {
		fmt.Println(text)
		done <- struct{}{}
	}(label)
	label = "after"
	<-done

	slot := make(chan string, 1)
	for _, word := range []string{"first", "second"} {
		select {
		case slot <- word:
			fmt.Println("sent", word)
		default:
			fmt.Println("dropped", word)
		}
	}

	var got string
wait:
	for {
		select {
		case got = <-slot:
		case <-time.After(20 * time.Millisecond):
			break wait
		}
	}
	fmt.Println(got, label)

	errs := make(chan error, 2)
	errs <- nil
	errs <- fmt.Errorf("disk %d full", 2)
	for range 2 {
		if err := <-errs; err != nil {
			fmt.Println(err)
		}
	}

	go func() {
		time.Sleep(time.Hour)
		fmt.Println("never")
	}()
}
