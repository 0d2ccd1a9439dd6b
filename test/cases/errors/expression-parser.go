package main

import (
	"errors"
	"fmt"
	"os"
	"strconv"
	"strings"
)

type parser struct {
	tokens []string
	pos    int
}

func (p *parser) peek() (string, bool) {
	if p.pos >= len(p.tokens) {
		return "", false
	}
	return p.tokens[p.pos], true
}

func (p *parser) number() (float64, error) {
	tok, ok := p.peek()
	if !ok {
		return 0, errors.New("unexpected end")
	}
	p.pos++
	if tok == "(" {
		v, err := p.sum()
		if err != nil {
			return 0, err
		}
		if next, _ := p.peek(); next != ")" {
			return 0, fmt.Errorf("want ), got %q", next)
		}
		p.pos++
		return v, nil
	}
	return strconv.ParseFloat(tok, 64)
}

func (p *parser) sum() (float64, error) {
	left, err := p.number()
	if err != nil {
		return 0, err
	}
	for {
		op, ok := p.peek()
		if !ok || op == ")" {
			return left, nil
		}
		p.pos++
		var right float64
		right, err = p.number()
		if err != nil {
			return 0, fmt.Errorf("after %s: %w", op, err)
		}
		switch op {
		case "+":
			left += right
		case "/":
			if right == 0 {
				return 0, errors.New("division by zero")
			}
			left /= right
		default:
			return 0, fmt.Errorf("operator %s", op)
		}
	}
}

type Config struct {
	Port  int
	Debug bool
}

func load(env map[string]string) (cfg Config, err error) {
	if cfg.Port, err = strconv.Atoi(env["port"]); err != nil {
		return Config{}, fmt.Errorf("port: %w", err)
	}
	if v, ok := env["debug"]; ok {
		cfg.Debug, err = strconv.ParseBool(v)
		if err != nil {
			return cfg, err
		}
	}
	return cfg, nil
}

func first(texts []string) (int, error) {
	var err error
	for _, t := range texts {
		var n int
		if n, err = strconv.Atoi(t); err != nil {
			continue
		}
		return n, nil
	}
	return 0, err
}

func two(a, b string) (int, error) {
	x, errA := strconv.Atoi(a)
	y, errB := strconv.Atoi(b)
	if errA != nil || errB != nil {
		return 0, errors.Join(errA, errB)
	}
	return x + y, nil
}

func run() (code int) {
	defer fmt.Println("bye")
	for _, text := range []string{"1 + ( 2 / 4 )", "1 / 0", "( 1", "1 + x"} {
		p := parser{tokens: strings.Fields(text)}
		if v, err := p.sum(); err != nil {
			fmt.Fprintln(os.Stdout, "error:", err)
			code = 3
		} else if v > 1 {
			fmt.Println("big", v)
		} else {
			fmt.Println(v)
		}
	}
	return
}

func main() {
	cfg, err := load(map[string]string{"port": "80", "debug": "maybe"})
	fmt.Printf("%+v %v\n", cfg, err)
	if cfg, err = load(nil); err != nil {
		var ne *strconv.NumError
		if errors.As(err, &ne) {
			fmt.Println(ne.Func, ne.Num, ne.Err == strconv.ErrSyntax)
		}
	}
	n, err := first([]string{"a", "4"})
	if err == nil {
		fmt.Println(n, cfg.Port)
	}
	n, err = first(nil)
	fmt.Println(n, err)
	if _, err := two("p", "q"); err != nil {
		fmt.Println(err)
	}
	os.Exit(run())
}
