export class Node {
  constructor(
    public name = "",
    public kids = new Map<string, Node>(),
    public parent: Node | null = null,
  ) {}

  path(): string {
    if (this.parent === null) {
      return "";
    }
    return `${this.parent.path()}/${this.name}`;
  }
}

export class FS {
  root: Node | null = null;
  cwd: Node | null = null;
  onChange: ((text: string) => void) | null = null;
  dirty = false;

  init(): void {
    this.root = new Node("", new Map<string, Node>());
    this.cwd = this.root;
  }

  hook(): void {
    this.onChange = (s: string) => {
      this.dirty = true;
      console.log("changed", s);
    };
  }

  mkdir(name: string): void {
    if (this.root === null) {
      this.init();
      console.log("root has", (this.root as Node | null)!.kids.size);
    }
    const n = new Node(name, new Map<string, Node>(), this.cwd);
    this.cwd!.kids.set(name, n);
    this.cwd = n;
    if (this.onChange !== null) {
      this.onChange(name);
      return;
    }
    this.hook();
    (this.onChange as ((text: string) => void) | null)!(name);
  }
}

function main(): void {
  const f = new FS();
  f.dirty = false;
  f.mkdir("a");
  f.mkdir("b");
  console.log(`${f.cwd!.path()} ${f.dirty as boolean}`);
  f.root = null;
  f.cwd = null;
  f.mkdir("c");
  const top = f.root as Node | null;
  console.log(top!.kids.size, (f.cwd as Node | null)!.name);
}
