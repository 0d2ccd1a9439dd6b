package main

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"time"
)

type tags []string

func (t *tags) String() string { return strings.Join(*t, ",") }

func (t *tags) Set(value string) error {
	*t = append(*t, value)
	return nil
}

func run(args ...string) {
	set := flag.NewFlagSet("serve", flag.ContinueOnError)
	set.SetOutput(os.Stdout)
	port := set.Int("port", 8080, "the `number` to listen on")
	wait := set.Duration("wait", 90*time.Second, "how long to wait")
	ratio := set.Float64("ratio", 0, "share of requests")
	var verbose bool
	set.BoolVar(&verbose, "v", false, "say more")
	var labels tags
	set.Var(&labels, "tag", "may be repeated")
	set.String("name", "web", "first line\nsecond line")
	if err := set.Parse(args); err != nil {
		fmt.Println("failed:", err)
		return
	}
	fmt.Println(*port, *wait, *ratio, verbose, len(labels), set.Args(), set.NArg(), set.NFlag())
}

func main() {
	name := flag.String("name", "world", "whom to greet")
	flag.Usage = func() { fmt.Println("usage: greet") }
	flag.Parse()
	fmt.Println("hello", *name, flag.NArg(), len(os.Args))

	run("-v", "--port=0x10", "-wait", "1m30.5s", "-ratio", ".5", "-tag", "a", "-tag=b", "file", "-v")
	run("--", "-v")
	run("-port", "eighty")
	run("-v=maybe")
	run("-h")
}
