export class S<T> {
  // c1

  constructor() {}

  a(): void {}
}
