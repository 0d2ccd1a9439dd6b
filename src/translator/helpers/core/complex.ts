export class Complex {
  constructor(
    readonly re = 0,
    readonly im = 0,
  ) {}

  add({ re, im }: Complex): Complex {
    return new Complex(this.re + re, this.im + im);
  }

  subtract({ re, im }: Complex): Complex {
    return new Complex(this.re - re, this.im - im);
  }

  multiply({ re, im }: Complex): Complex {
    return new Complex(this.re * re - this.im * im, this.re * im + this.im * re);
  }

  divide({ re, im }: Complex): Complex {
    const norm = re * re + im * im;
    return new Complex((this.re * re + this.im * im) / norm, (this.im * re - this.re * im) / norm);
  }

  equals(other: unknown): boolean {
    return other instanceof Complex && this.re === other.re && this.im === other.im;
  }
}
