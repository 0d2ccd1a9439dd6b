package main

import (
	"fmt"
	"io/fs"
	"log"
	"os"
	"path/filepath"
	"testing/fstest"
)

func list(tree fs.FS) error {
	return fs.WalkDir(tree, ".", func(path string, d fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		if d.IsDir() {
			return nil
		}
		text, err := fs.ReadFile(tree, path)
		if err != nil {
			return err
		}
		fmt.Printf("%s: %s\n", path, text)
		return nil
	})
}

func main() {
	dir, err := os.MkdirTemp("", "walk")
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(dir)
	os.Chdir(dir)
	for _, name := range []string{"src/b.go", "src/a.go", "src/z/c.go", "vendor/d.go", "zebra.md"} {
		os.MkdirAll(filepath.Dir(name), 0o755)
		os.WriteFile(name, []byte(name), 0o644)
	}

	err = filepath.Walk(".", func(path string, info os.FileInfo, err error) error {
		if info.Name() == "vendor" || info.Name() == "b.go" {
			return filepath.SkipDir
		}
		fmt.Println(path)
		return nil
	})
	fmt.Println(err)
	fmt.Println(filepath.WalkDir("absent", func(path string, d fs.DirEntry, err error) error { return err }))

	paths := make(chan string)
	go func() {
		defer close(paths)
		filepath.WalkDir("src", func(path string, d fs.DirEntry, err error) error {
			paths <- path
			return nil
		})
	}()
	for path := range paths {
		fmt.Println("sent", path)
	}

	fmt.Println(filepath.Glob("*/*.go"))
	fmt.Println(list(os.DirFS("src")))
	memory := fstest.MapFS{
		"posts/two.md": {Data: []byte("2")},
		"posts/one.md": {Data: []byte("1")},
		"index.md":     {Data: []byte("0")},
	}
	fmt.Println(list(memory))
	fmt.Println(fs.Glob(memory, "*/t*.md"))
	_, err = fs.ReadFile(memory, "posts/three.md")
	fmt.Println(err)
}
