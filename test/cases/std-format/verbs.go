package main

import (
	"fmt"
	"math"
	"os"
	"strings"
	"time"
)

const ratio = 1.25

func main() {
	name, count, price := "tea", 7, 0.125
	fmt.Println("item:", name, count, count > 3)
	fmt.Printf("%-6s|%6s|%4d|%-4d|%03d|%+d|%.2f|%8.1f|%08.2f\n", name, name, count, count, -count, count, price, ratio, -price)
	fmt.Printf("%q %x %X %08b %o %c %q %U %#U %t\n", name, name, 255, count, 8, 'x', 'x', 'x', 'x', true)
	fmt.Printf("%v %g %e %.3g %v\n", 1e6, price/1e5, 1234.5, 1234.5, float32(0.1))
	fmt.Println(ratio, price*8, math.Inf(-1), math.NaN())
	fmt.Printf("%[2]s %[1]d %[1]x|%*d|%-*s|%.2s|%#x\n", count, name, 4, name)
	width := 5
	fmt.Printf("%*d|%-*s|100%%\n", width, count, width, name)
	fmt.Printf("%T %T %T %T\n", count, price, []string{}, time.Second)
	fmt.Printf("%d %s\n", name, count)
	fmt.Printf("%d %d\n", count)

	percent := "50%d"
	fmt.Println(percent, count)
	zero := -6 % (count - 4)
	fmt.Println(zero, "and", zero*-1)

	fmt.Print("a", 1, 2, "b", 3.5, true, "\n")
	fmt.Print("no line break")
	fmt.Println()
	fmt.Println(fmt.Sprint(count), fmt.Sprintf("%5.1f%%", 99.95), 90*time.Second)

	var out strings.Builder
	fmt.Fprintf(&out, "%d cups", count)
	fmt.Fprintln(&out, " of", name)
	fmt.Fprint(os.Stdout, out.String())
	fmt.Fprintln(os.Stderr, "not on standard output")
	written, _ := fmt.Println("four")
	fmt.Println(written, string(fmt.Appendf([]byte("n="), "%02d", count)))
}
