package main

import (
	"fmt"
	"strings"
)

func main() {
	line := "  name = a,b,,c  "
	key, value, found := strings.Cut(strings.TrimSpace(line), " = ")
	fmt.Println(strings.ToUpper(key), value, found)
	parts := strings.Split(value, ",")
	fmt.Printf("%q %q %q\n", parts, strings.SplitN(value, ",", 2), strings.Split(key, ""))
	fmt.Println(strings.Join(parts, "+"), strings.Count(value, ","), len(strings.Fields(line)))

	price := "$&"
	fmt.Println(strings.ReplaceAll(value, ",", price), strings.ReplaceAll(value, ",", ";"))
	fmt.Println(strings.Replace(value, ",", "", 1), strings.Replace(value, ",", "$$", 2))
	fmt.Println(strings.Index(value, "c"), strings.IndexByte(value, ','), strings.LastIndex(value, "z"))
	fmt.Println(strings.Trim("--x-", "-"), strings.TrimPrefix(key, "na"), strings.EqualFold(key, "NAME"))
	if rest, ok := strings.CutPrefix(key, "n"); ok && !strings.HasSuffix(rest, "x") {
		fmt.Println(strings.Repeat(rest, 2), strings.Compare(rest, key))
	}

	var report strings.Builder
	for i, part := range parts {
		fmt.Fprintf(&report, "%d:", i)
		report.WriteString(part)
		report.WriteByte(';')
	}
	fmt.Println(report.String(), report.Len())
	fmt.Println(strings.NewReplacer("a", "b", "b", "a").Replace(value))
	for row := range strings.Lines("one\ntwo") {
		fmt.Printf("%q\n", row)
	}
}
