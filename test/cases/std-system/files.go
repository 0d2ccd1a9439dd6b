package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"log"
	"os"
)

func appendLine(path, line string) error {
	f, err := os.OpenFile(path, os.O_APPEND|os.O_CREATE|os.O_WRONLY, 0o644)
	if err != nil {
		return fmt.Errorf("append: %w", err)
	}
	defer f.Close()
	_, err = f.WriteString(line + "\n")
	return err
}

func main() {
	dir, err := os.MkdirTemp("", "files-*")
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(dir)
	if err := os.Chdir(dir); err != nil {
		log.Fatal(err)
	}

	_, err = os.ReadFile("missing.txt")
	fmt.Println(err, errors.Is(err, os.ErrNotExist), os.IsNotExist(err), errors.Is(err, fs.ErrExist))
	var pathErr *fs.PathError
	if errors.As(err, &pathErr) {
		fmt.Println(pathErr.Op, pathErr.Path, pathErr.Err)
	}

	fmt.Println(appendLine("notes.txt", "första"), appendLine("notes.txt", "second"), appendLine("no/notes.txt", ""))
	data, _ := os.ReadFile("notes.txt")
	fmt.Printf("%q %d\n", data, len(data))

	f, err := os.Create("seek.bin")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Fprintf(f, "%d bottles", 99)
	f.Seek(-7, io.SeekEnd)
	word := make([]byte, 3)
	n, err := f.Read(word)
	fmt.Println(n, string(word), err)
	n, err = f.ReadAt(word, 8)
	fmt.Println(n, err)
	fmt.Println(f.Name(), f.Close())
	fmt.Println(f.Close())

	fmt.Println(os.MkdirAll("a/b/c", 0o755), os.Mkdir("a", 0o755), os.MkdirAll("notes.txt/x", 0o755))
	fmt.Println(os.Remove("a"), os.Remove("nothing"), os.Rename("nothing", "else"))
	_, err = os.ReadFile("a")
	fmt.Println(err)
	_, err = os.OpenFile("notes.txt", os.O_CREATE|os.O_EXCL, 0o600)
	fmt.Println(err, os.IsExist(err))

	os.Chmod("notes.txt", 0o640)
	info, err := os.Stat("notes.txt")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(info.Name(), info.Size(), info.Mode(), info.IsDir(), info.Mode().IsRegular())
	fmt.Printf("%o\n", info.Mode().Perm())

	os.Symlink("notes.txt", "link")
	entries, _ := os.ReadDir(".")
	for _, entry := range entries {
		fmt.Println(entry.Name(), entry.IsDir(), entry.Type(), entry.Type()&fs.ModeSymlink != 0, entry.Type()&fs.ModeDir == fs.ModeDir)
	}
}
