package main

import (
	"bytes"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"
)

func main() {
	street := "Große Allee 5 😀"
	fmt.Println(strings.ToUpper(street), strings.Index(street, "Allee"), utf8.RuneCountInString(street))
	fmt.Println(street[strings.IndexFunc(street, unicode.IsDigit):], strings.ContainsRune(street, '😀'))
	fmt.Printf("%q\n", strings.FieldsFunc(street, func(r rune) bool { return !unicode.IsLetter(r) }))
	fmt.Println(strings.Map(unicode.ToLower, street), strings.TrimFunc(street, unicode.IsSymbol)+"|")
	fmt.Println(unicode.Is(unicode.Greek, 'λ'), unicode.In('7', unicode.Han, unicode.Digit))
	fmt.Println(strings.ToUpperSpecial(unicode.TurkishCase, "iı"))

	last, size := utf8.DecodeLastRuneInString(street)
	fmt.Println(last, size, utf16.Encode([]rune{last}), utf8.ValidString(street[:4]))
	buffer := make([]byte, 4)
	fmt.Println(utf8.EncodeRune(buffer, 'ß'), buffer)

	raw := []byte(street)
	fmt.Printf("%q %s\n", bytes.Fields(raw), bytes.ToLower(raw))
	fmt.Println(bytes.Index(raw, buffer[1:2]), bytes.HasPrefix(raw, []byte("Gro")), bytes.Equal(raw, nil))
	fmt.Printf("%s\n", bytes.Join(bytes.Split(raw, []byte(" ")), []byte("_")))

	var copied strings.Builder
	for i := 0; i < len(street); i++ {
		copied.WriteByte(street[i])
	}
	fmt.Println(copied.String() == street)
}
