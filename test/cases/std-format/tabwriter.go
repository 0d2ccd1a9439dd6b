package main

import (
	"fmt"
	"os"
	"text/tabwriter"
)

func main() {
	table := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "FRUIT\tSTOCK\tNOTE")
	fmt.Fprintf(table, "%s\t%d\t%s\n", "pomegranate", 3, "ripe")
	table.Flush()

	table = tabwriter.NewWriter(os.Stdout, 5, 0, 1, '.', tabwriter.AlignRight|tabwriter.Debug)
	defer table.Flush()
	fmt.Fprintln(table, "1\t22\t")
	fmt.Fprintln(table, "333333\t4\t")
}
