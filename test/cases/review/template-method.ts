export interface Animal {
  sound(): string;
  name(): string;
}

export class Base {
  constructor(public _name = "") {}

  name(): string {
    return this._name;
  }

  sound(): string {
    return "...";
  }

  speak(): string {
    return `${this.name()} says ${this.sound()}`;
  }

  rename(n: string): void {
    this._name = n;
  }
}

export class Dog {
  tricks: string[] = [];

  constructor(public base = new Base()) {}

  sound(): string {
    return "woof";
  }

  name() {
    return this.base.name();
  }

  clone(): Dog {
    return clone(this, { base: clone(this.base) });
  }
}

export class Puppy {
  constructor(
    public dog: Dog = null!,
    public _name = "",
  ) {}

  sound() {
    return this.dog.sound();
  }

  name() {
    return this.dog.base.name();
  }
}

function main(): void {
  const d = new Dog(new Base("rex"));
  const p = new Puppy(d, "tiny");
  const as: Animal[] = [box(d.clone(), dogType), d, p, clone(d.base)];
  const speak = (
    (dog) => () =>
      dog.base.speak()
  )(d.clone());
  p.dog.base.rename("max");
  for (const a of as) {
    if (isBoxOf(a, dogType)) {
      const v = unbox<Dog>(a).clone();
      v.base.rename("copy");
      process.stdout.write(`${v.base._name} `);
    } else if (a instanceof Dog || a instanceof Puppy) {
      process.stdout.write(`${typeOf(a).name} `);
    }
    console.log(`${a.name()} ${a.sound()}`);
  }
  const b = as[3] instanceof Base ? clone(as[3]) : undefined;
  if (b !== undefined) {
    b._name = "other";
  }
  console.log(`${speak()} ${p.dog.base.speak()} ${p._name} ${show(as[3])}`);
  console.log(`${showFields(d, dogType)} ${show(d, dogPointerType)}`);
}
