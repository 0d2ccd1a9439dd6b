package main

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"
)

type Status int32

const (
	Idle Status = iota
	Running
	Stopped
)

type Service struct {
	status Status
	mu     sync.Mutex
	cancel context.CancelFunc
	done   chan struct{}
	ticks  int
}

func (s *Service) Start(parent context.Context) {
	var ctx context.Context
	ctx, s.cancel = context.WithCancel(parent)
	s.done = make(chan struct{})
	s.status = Running
	go func() { defer close(s.done); <-ctx.Done(); s.with(func() { s.status = Stopped }) }()
}

func (s *Service) with(f func()) { s.mu.Lock(); defer s.mu.Unlock(); f() }
func main() {
	s := &Service{}
	if s.cancel == nil {
		s.Start(context.Background())
		defer s.cancel()
	}
	if s.status == Running {
		s.cancel()
		<-s.done
		fmt.Println(s.status == Stopped)
	}
	ctx, cancel := context.WithCancelCause(context.Background())
	child, stop := context.WithTimeout(ctx, time.Hour)
	defer stop()
	cancel(errors.New("bye"))
	_, has := child.Deadline()
	fmt.Println(child.Err(), context.Cause(child), has)
}
