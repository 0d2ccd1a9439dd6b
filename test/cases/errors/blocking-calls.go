package main

import (
	"context"
	"errors"
	"fmt"
	"time"
)

var ErrEmpty = errors.New("empty")

type Source interface {
	Next() (string, error)
}

type slow struct{ left int }

func (s *slow) Next() (string, error) {
	time.Sleep(time.Millisecond)
	if s.left == 0 {
		return "", ErrEmpty
	}
	s.left--
	return "slow", nil
}

type quick struct{}

func (quick) Next() (string, error) { return "quick", nil }

type reply struct {
	text  string
	Error error
}

func ask(text string) reply {
	if text == "" {
		return reply{Error: ErrEmpty}
	}
	return reply{text: text}
}

func both(ctx context.Context, source Source) (string, error) {
	if err := ctx.Err(); err != nil {
		return "", err
	}
	defer fmt.Println("done")
	first, err := source.Next()
	if err != nil {
		return "", err
	}
	if err := ask(first).Error; err != nil {
		return "", fmt.Errorf("ask: %w", err)
	}
	second, err := source.Next()
	if err != nil {
		return "", fmt.Errorf("second: %w", err)
	}
	answer := ask(second)
	if answer.Error != nil {
		return "", answer.Error
	}
	return first + answer.text, nil
}

func one(s *slow) (int, error) {
	text, err := s.Next()
	if err != nil {
		return 0, err
	}
	return len(text), nil
}

func same(s *slow) (string, error) { return s.Next() }

func guarded(s *slow) (text string, err error) {
	defer func() {
		time.Sleep(time.Millisecond)
		if err != nil {
			err = fmt.Errorf("guarded: %w", err)
		}
	}()
	text, err = s.Next()
	if err != nil {
		return "", err
	}
	return text + "!", nil
}

func main() {
	ctx := context.Background()
	for _, source := range []Source{&slow{2}, &slow{1}, quick{}} {
		text, err := both(ctx, source)
		if err != nil {
			fmt.Println(err)
			continue
		}
		fmt.Println(text)
	}
	s := &slow{3}
	n, _ := one(s)
	text, err := same(s)
	if err != nil {
		panic(err)
	}
	fmt.Println(n, text)
	fmt.Println(guarded(s))
	if _, err := guarded(s); errors.Is(err, ErrEmpty) {
		fmt.Println(err)
	}
}
