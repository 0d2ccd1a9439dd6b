export type Kind =
  typeof EOF | typeof Num | typeof Plus | typeof LParen | typeof RParen;

export const EOF = 0 as const;
export const Num = 1 as const;
export const Plus = 2 as const;
export const LParen = 3 as const;
export const RParen = 4 as const;

export class Parser {
  pos = 0;
  tok: Kind = EOF;
  val = 0;

  constructor(public src: string) {}

  next(): void {
    if (this.pos === this.src.length) {
      this.tok = EOF;
      return;
    }
    const c = this.src.charCodeAt(this.pos);
    this.pos++;
    switch (c) {
      case rune("+"):
        this.tok = Plus;
        break;
      case rune("("):
        this.tok = LParen;
        break;
      case rune(")"):
        this.tok = RParen;
        break;
      default:
        [this.tok, this.val] = [Num, (c - rune("0")) & 0xff];
    }
  }

  atom(): number {
    return withDefer((defer) => {
      switch (this.tok) {
        case LParen: {
          this.next();
          const v = this.sum();
          if ((this.tok as Kind) !== RParen) {
            throw new Error("expected )");
          }
          this.next();
          return v;
        }
        case Num:
          defer(() => this.next());
          return this.val;
      }
      throw new Error(`unexpected ${this.tok}`);
    });
  }

  sum(): number {
    let v = this.atom();
    while (this.tok === Plus) {
      this.next();
      if ((this.tok as Kind) === EOF) {
        break;
      }
      v += this.atom();
    }
    return v;
  }
}

function main(): void {
  const p = new Parser("1+(2+3)+");
  p.next();
  console.log(p.sum());
}
