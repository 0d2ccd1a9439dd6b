package main

import (
	"errors"
	"fmt"
	"log"
	"os"
	"strconv"
)

type Account struct{ balance int }

type Funds struct{ Need, Have int }

func (f Funds) Error() string { return fmt.Sprintf("need %d, have %d", f.Need, f.Have) }

func (a *Account) Withdraw(n int) error {
	if n > a.balance {
		return Funds{n, a.balance}
	}
	a.balance -= n
	return nil
}

func transfer(from, to *Account, text string) (err error) {
	n, err := strconv.Atoi(text)
	if err != nil {
		return
	}
	if err = from.Withdraw(n); err != nil {
		return
	}
	defer func() {
		if err != nil {
			from.balance += n
		}
	}()
	if to == nil {
		err = errors.New("no target")
		return
	}
	to.balance += n
	return
}

func parseAll(texts []string) (sum int, bad int) {
	for _, t := range texts {
		n, err := strconv.Atoi(t)
		if err != nil {
			bad++
		}
		sum += n
	}
	return sum, bad
}

func order() (int, error) {
	step := func(name string, fail bool) (int, error) {
		fmt.Println("step", name)
		if fail {
			return 0, errors.New(name)
		}
		return len(name), nil
	}
	a, err := step("one", false)
	if err != nil {
		return 0, err
	}
	b, err := step("two", true)
	c, _ := step("three", false)
	if err != nil {
		fmt.Println("after", c)
		return a, err
	}
	return a + b + c, nil
}

func small(text string) (int8, error) {
	n, err := strconv.ParseInt(text, 10, 8)
	return int8(n), err
}

func main() {
	log.SetFlags(0)
	log.SetOutput(os.Stdout)
	a, b := &Account{10}, &Account{}
	for _, to := range []*Account{b, nil} {
		for _, text := range []string{"4", "40", "z"} {
			err := transfer(a, to, text)
			var f Funds
			if errors.As(err, &f) {
				log.Printf("short by %d", f.Need-f.Have)
			} else if err != nil {
				log.Println(err)
			}
		}
	}
	if err := a.Withdraw(99); err != nil {
		var f Funds
		if errors.As(err, &f) {
			f.Need = 0
			fmt.Println(f.Have, err)
		}
	}
	fmt.Println(a.balance, b.balance)
	fmt.Println(parseAll([]string{"1", "x", "2"}))
	fmt.Println(order())
	fmt.Println(small("300"))
	if _, err := strconv.Atoi("q"); err != nil {
		log.Fatalf("fatal: %v", err)
	}
}
