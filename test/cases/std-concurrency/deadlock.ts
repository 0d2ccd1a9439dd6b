async function main(): Promise<void> {
  const ch = new Channel<number>();
  console.log("sending");
  await ch.send(1);
  console.log("sent");
}
