package main

import (
	"fmt"
	"log"
)

func main() {
	port := 8080
	log.Println("starting on", port)
	log.Printf("port %d is taken", port)
	fmt.Println("giving up")
	log.Fatalf("no port after %d", port)
}
