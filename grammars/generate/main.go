// Command generate writes stdlib.json and default-packages.json, the translator's knowledge of
// Go's standard library, into the folder above. Run it in its own folder with `go run .`.
package main

import (
	"bytes"
	"encoding/json"
	"go/build"
	"go/importer"
	"go/token"
	"log"
	"os"
	"os/exec"
	"slices"
	"strings"
)

func main() {
	// The table must not depend on the machine that made it.
	build.Default.GOOS, build.Default.GOARCH, build.Default.CgoEnabled = "linux", "amd64", false
	sources := importer.ForCompiler(token.NewFileSet(), "source", nil)

	tables := map[string]*table{}
	for _, path := range publicPackages() {
		pkg, err := sources.Import(path)
		if err != nil {
			log.Fatalf("reading %s: %v", path, err)
		}
		if described := describe(pkg); len(described.Symbols) > 0 {
			tables[path] = described
		}
	}
	write("../stdlib.json", tables)
	write("../default-packages.json", defaultPackages(tables))
}

func publicPackages() []string {
	list := exec.Command("go", "list", "-f", "{{if .GoFiles}}{{.ImportPath}}{{end}}", "std")
	list.Env = append(os.Environ(), "GOOS=linux", "GOARCH=amd64", "CGO_ENABLED=0")
	output, err := list.Output()
	if err != nil {
		log.Fatalf("listing the standard library: %v", err)
	}
	return slices.DeleteFunc(strings.Fields(string(output)), func(path string) bool {
		parts := strings.Split(path, "/")
		return slices.Contains(parts, "internal") || parts[0] == "vendor"
	})
}

// Where packages share a name, the one that a snippet without imports most likely means.
var preferred = []string{"math/rand", "text/template", "text/scanner", "runtime/pprof", "encoding/json"}

func defaultPackages(tables map[string]*table) map[string]string {
	paths := map[string]string{}
	for path, described := range tables {
		rival, taken := paths[described.Name]
		if !taken || slices.Contains(preferred, path) || !slices.Contains(preferred, rival) && path < rival {
			paths[described.Name] = path
		}
	}
	return paths
}

// write puts each entry on a line of its own, so that a new release of Go gives a readable diff.
func write(name string, value any) {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	if err := encoder.Encode(value); err != nil {
		log.Fatalf("encoding %s: %v", name, err)
	}
	if err := os.WriteFile(name, text.Bytes(), 0o644); err != nil {
		log.Fatal(err)
	}
}
