function main(): void {
  withDefer((defer) => {
    defer(() => console.log(show(recover())));
    const idle: Channel<number> | null = null;
    console.log(orNever(idle).length, orNever(idle).capacity);
    (
      (idle as Channel<number> | null) ??
      panic(new Error("close of nil channel"))
    ).close();
  });
}
