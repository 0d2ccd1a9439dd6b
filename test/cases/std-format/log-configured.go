package main

import (
	"fmt"
	"log"
	"os"
	"strings"
)

func main() {
	log.SetOutput(os.Stdout)
	log.SetFlags(0)
	log.SetPrefix("kiln: ")
	log.Println("heating to", 900)
	log.Printf("%d%% done\n", 50)

	var kept strings.Builder
	audit := log.New(&kept, "[audit] ", log.Lmsgprefix)
	audit.Print("opened", 2, 3)
	fmt.Printf("%q %q\n", kept.String(), audit.Prefix())
	log.Fatal("cracked")
}
