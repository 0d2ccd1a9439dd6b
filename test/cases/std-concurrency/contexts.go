package main

import (
	"context"
	"errors"
	"fmt"
	"time"
)

type userKey struct{}
type traceKey string

func fetch(ctx context.Context, delay time.Duration) (string, error) {
	select {
	case <-time.After(delay):
		return fmt.Sprint("hello ", ctx.Value(userKey{})), nil
	case <-ctx.Done():
		return "", fmt.Errorf("fetch: %w", ctx.Err())
	}
}

func main() {
	ctx := context.WithValue(context.Background(), userKey{}, "ann")
	ctx = context.WithValue(ctx, traceKey("id"), 7)
	fmt.Println(ctx.Value(traceKey("id")), ctx.Value("id"))

	ctx, cancel := context.WithTimeout(ctx, 300*time.Millisecond)
	defer cancel()
	if _, ok := ctx.Deadline(); ok {
		fmt.Println("has a deadline")
	}
	for _, delay := range []time.Duration{time.Millisecond, time.Minute} {
		text, err := fetch(ctx, delay)
		if errors.Is(err, context.DeadlineExceeded) {
			fmt.Println(delay, err)
			continue
		}
		fmt.Println(delay, text)
	}

	job, stop := context.WithCancelCause(context.Background())
	fmt.Println(job.Err())
	stopped := make(chan int)
	go func() {
		ticker := time.NewTicker(time.Millisecond)
		defer ticker.Stop()
		for ticks := 0; ; {
			select {
			case <-job.Done():
				stopped <- min(ticks, 3)
				return
			case <-ticker.C:
				if ticks++; ticks == 3 {
					stop(errors.New("enough"))
				}
			}
		}
	}()
	fmt.Println(<-stopped, job.Err() == context.Canceled, context.Cause(job))
}
