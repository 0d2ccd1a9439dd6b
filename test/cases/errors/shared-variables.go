package main

import (
	"errors"
	"fmt"
	"sync"
)

type Job struct {
	ID   int
	Data *Data
}

type Data struct{ N int }

type JobError struct {
	ID  int
	Err error
}

func (e *JobError) Error() string { return fmt.Sprintf("job %d: %v", e.ID, e.Err) }
func (e *JobError) Unwrap() error { return e.Err }

var errOdd = errors.New("odd")

func fetch(id int) (*Data, error) {
	if id%2 == 1 {
		return nil, errOdd
	}
	return &Data{id * 10}, nil
}

func process(id int) (job Job, err error) {
	job.ID = id
	job.Data, err = fetch(id)
	if err != nil {
		err = &JobError{id, err}
		return
	}
	return
}

type cache struct {
	mu    sync.Mutex
	items map[int]*Data
}

func (c *cache) get(id int) (*Data, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if d, ok := c.items[id]; ok {
		return d, nil
	}
	d, err := fetch(id)
	if err != nil {
		return nil, err
	}
	c.items[id] = d
	return d, nil
}

func all(ids []int) error {
	errs := make(chan error, len(ids))
	var wg sync.WaitGroup
	var once sync.Once
	var firstErr error
	for _, id := range ids {
		wg.Go(func() {
			_, err := process(id)
			if err != nil {
				once.Do(func() { firstErr = err })
			}
			errs <- err
		})
	}
	wg.Wait()
	close(errs)
	failed := 0
	for err := range errs {
		if err != nil {
			failed++
		}
	}
	if firstErr != nil {
		return fmt.Errorf("%d failed: %w", failed, errors.Unwrap(firstErr))
	}
	return nil
}

func best(ids ...int) (*Data, error) {
	var top *Data
	for _, id := range ids {
		d, err := fetch(id)
		if err != nil {
			if errors.Is(err, errOdd) {
				continue
			}
			return nil, err
		}
		if top == nil || d.N > top.N {
			top = d
		}
	}
	if top == nil {
		return nil, errors.New("none")
	}
	return top, nil
}

func main() {
	job, err := process(3)
	fmt.Println(job.ID, job.Data == nil, err)
	var je *JobError
	if ok := errors.As(err, &je); ok {
		fmt.Println(je.ID)
	}
	c := &cache{items: make(map[int]*Data)}
	d, err := c.get(2)
	if err != nil {
		fmt.Println(err)
		return
	}
	d2, _ := c.get(2)
	fmt.Println(d == d2, d.N)
	fmt.Println(all([]int{1, 2, 3}), all([]int{2}))
	d, err = best(1, 2, 4)
	if err != nil {
		return
	}
	fmt.Println(d.N)
	d, err = best(1)
	if err != nil && d == nil {
		fmt.Println("no best:", err)
	}
	if d, err = fetch(8); err == nil {
		func() { fmt.Println(d.N, err) }()
	}
}
