package main

import (
	"fmt"
	"sync"
	"time"
)

func timed(name string, f func()) { f(); fmt.Println(name, "returned") }

type clock struct{ sleep func(time.Duration) }

func main() {
	var wg sync.WaitGroup
	wg.Go(func() { time.Sleep(time.Millisecond); fmt.Println("worked") })
	var once sync.Once
	once.Do(wg.Wait)
	fmt.Println("once")
	wg.Go(func() { time.Sleep(time.Millisecond); fmt.Println("again") })
	timed("wait", wg.Wait)
	timed("plain", func() {})
	c := clock{time.Sleep}
	wg.Go(func() { fmt.Println("meanwhile") })
	c.sleep(50 * time.Millisecond)
	fmt.Println("slept")
	setup := sync.OnceFunc(func() { time.Sleep(time.Millisecond); fmt.Println("set up") })
	setup()
	setup()
	load := sync.OnceValues(func() (int, error) { time.Sleep(time.Millisecond); return 3, nil })
	fmt.Println(load())
}
