package main

import (
	"errors"
	"fmt"
	"strconv"
)

func main() {
	for _, text := range []string{"42", "-0", "4.2", "", "99999999999999999999"} {
		n, err := strconv.Atoi(text)
		if err != nil {
			fmt.Println(err, errors.Is(err, strconv.ErrRange))
			continue
		}
		fmt.Println(strconv.Itoa(n+1), strconv.FormatInt(int64(-n), 2))
	}

	clamped, err := strconv.ParseInt("300", 10, 8)
	var numErr *strconv.NumError
	if errors.As(err, &numErr) {
		fmt.Println(clamped, numErr.Func, numErr.Num, numErr.Err)
	}
	fmt.Printf("%T\n", err)

	ratio, _ := strconv.ParseFloat("2.5", 64)
	fmt.Println(strconv.FormatFloat(ratio, 'f', 0, 64), strconv.FormatFloat(ratio, 'E', -1, 32))
	_, err = strconv.ParseBool("yes")
	fmt.Println(err)
	text, _ := strconv.Unquote(`"a\tb"`)
	fmt.Println(strconv.Quote(text), string(strconv.AppendInt([]byte("n="), 255, 16)))
}
