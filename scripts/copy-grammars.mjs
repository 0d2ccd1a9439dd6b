// The WASM files belong to their packages, so they are copied in and not committed.
import { copyFileSync } from "node:fs";

for (const name of ["tree-sitter-go", "web-tree-sitter"]) {
  copyFileSync(`node_modules/${name}/${name}.wasm`, `grammars/${name}.wasm`);
}
