function main(): void {
  const port = 8080;
  console.error("starting on", port);
  console.error(`port ${port} is taken`);
  console.log("giving up");
  fatal(`no port after ${port}`);
}
