package main

import (
	"fmt"
	"regexp"
	"strings"
)

var setting = regexp.MustCompile(`(?m)^(?P<key>\w+)\s*=\s*(.*)$`)

func main() {
	text := "host = a/b\r\nport=80\n# note"
	for _, match := range setting.FindAllStringSubmatch(text, -1) {
		fmt.Printf("%s %q\n", match[setting.SubexpIndex("key")], match[2])
	}
	fmt.Printf("%q %q\n", setting.ReplaceAllString(text, "$2:${key}"), setting.SubexpNames())
	fmt.Println(setting.FindStringSubmatch("#") == nil, setting)

	word := regexp.MustCompile(`(?i)[a-z]+/?.`)
	fmt.Println(word, word.MatchString("A/b"), word.FindString("12"), word.FindStringIndex("1 ab"))
	fmt.Println(word.ReplaceAllStringFunc("ab 1 cd", strings.ToUpper))
	fmt.Printf("%q %q\n", regexp.MustCompile(`\s*,\s*`).Split("a , b,", -1), word.FindAll([]byte("ab1cd2"), 1))

	for _, pattern := range []string{`^\d+$`, `a(b`, regexp.QuoteMeta("1.")} {
		matched, err := regexp.MatchString(pattern, "12")
		fmt.Println(matched, err)
	}
	isNumber, _ := regexp.MatchString(`^[[:digit:]]+$`, "12")
	fmt.Println(isNumber)
}
