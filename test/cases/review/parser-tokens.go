package main

import (
	"fmt"
)

type Kind int

const (
	EOF Kind = iota
	Num
	Plus
	LParen
	RParen
)

type Parser struct {
	src string
	pos int
	tok Kind
	val int
}

func (p *Parser) next() {
	if p.pos == len(p.src) {
		p.tok = EOF
		return
	}
	c := p.src[p.pos]
	p.pos++
	switch c {
	case '+':
		p.tok = Plus
	case '(':
		p.tok = LParen
	case ')':
		p.tok = RParen
	default:
		p.tok, p.val = Num, int(c-'0')
	}
}

func (p *Parser) atom() int {
	switch p.tok {
	case LParen:
		p.next()
		v := p.sum()
		if p.tok != RParen {
			panic("expected )")
		}
		p.next()
		return v
	case Num:
		defer p.next()
		return p.val
	}
	panic(fmt.Sprint("unexpected ", p.tok))
}

func (p *Parser) sum() int {
	v := p.atom()
	for p.tok == Plus {
		p.next()
		if p.tok == EOF {
			break
		}
		v += p.atom()
	}
	return v
}

func main() {
	p := &Parser{src: "1+(2+3)+"}
	p.next()
	fmt.Println(p.sum())
}
