package main

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"os/signal"
	"strings"
	"syscall"
	"time"
)

func main() {
	out, err := exec.Command("echo", "a  b", "$HOME").Output()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s", out)

	upper := exec.Command("tr", "a-z", "A-Z")
	upper.Stdin = strings.NewReader("piped")
	var buf bytes.Buffer
	upper.Stdout = &buf
	fmt.Println(upper.Run(), buf.String())

	failing := exec.Command("sh", "-c", "echo 1; echo $WORD >&2; echo 3; exit 4")
	failing.Env = append(os.Environ(), "WORD=two")
	out, err = failing.CombinedOutput()
	var exit *exec.ExitError
	if errors.As(err, &exit) {
		fmt.Printf("%q %v %d\n", out, err, exit.ExitCode())
	}

	err = exec.Command("no-such-program-here").Run()
	fmt.Println(err, errors.Is(err, exec.ErrNotFound))
	fmt.Println(exec.Command("./no-such-file").Run())

	lines := exec.Command("printf", `x\ny\n`)
	pipe, _ := lines.StdoutPipe()
	lines.Start()
	scanner := bufio.NewScanner(pipe)
	for scanner.Scan() {
		fmt.Println("line", scanner.Text())
	}
	fmt.Println(scanner.Err(), lines.Wait())

	ctx, cancel := context.WithTimeout(context.Background(), 800*time.Millisecond)
	defer cancel()
	fmt.Println(exec.CommandContext(ctx, "sleep", "5").Run())

	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	syscall.Kill(os.Getpid(), syscall.SIGTERM)
	got := <-signals
	fmt.Println("got", got, got == syscall.SIGTERM)
}
