function main(): void {
  let state = 2463534242;
  for (let i = 0; i < 3; i++) {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    console.log(state);
  }
}
