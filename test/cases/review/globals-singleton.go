package main

import (
	"fmt"
	"sync"
)

type Config struct {
	Name   string
	Limits struct{ Min, Max int }
	Parent *Config
}

var (
	instance *Config
	once     sync.Once
	verbose  = false
	registry = map[string]func() *Config{}
)

func init() { registry["default"] = Get }
func Get() *Config {
	once.Do(func() { instance = &Config{Name: "root"}; verbose = true })
	return instance
}
func reset(c **Config) { *c = nil }
func main() {
	if instance == nil && !verbose {
		registry["default"]().Limits.Max = 3
		if instance != nil && verbose == true {
			fmt.Println(instance.Name)
		}
	}
	c := *Get()
	c.Limits.Min, c.Parent = 1, instance
	fmt.Println(c.Limits, c.Parent.Limits, Get() == instance)
	reset(&c.Parent)
	fmt.Printf("%+v\n", c)
	tests := []struct {
		in   string
		want *Config
	}{{"a", nil}, {"b", &c}}
	for _, t := range tests {
		fmt.Println(t.in, t.want == nil)
	}
}
