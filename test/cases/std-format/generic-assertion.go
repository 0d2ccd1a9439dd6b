package main

import "fmt"

func setting[T any](all map[string]any, key string) (T, bool) {
	value, ok := all[key].(T)
	return value, ok
}

func main() {
	all := map[string]any{"zoom": 2.0, "tabs": 4, "font": "mono"}
	fmt.Println(setting[int](all, "zoom"))
	fmt.Println(setting[int](all, "tabs"))
	fmt.Println(setting[float64](all, "zoom"))
	fmt.Println(setting[string](all, "font"))
}
