function weekday(today: number, offset: number): number {
  return (((today + offset) % 7) + 7) % 7;
}

function main(): void {
  for (const balance of [17, -17, -3]) {
    console.log(
      `${balance} split 5 ways: ${Math.trunc(balance / 5)} each, ${balance % 5} left`,
    );
  }
  console.log(`${(2 - 10) % 7} ${weekday(2, -10)}`);

  const done = 7;
  const total = 9;
  console.log(Math.trunc(done / total) * 100, Math.trunc((done * 100) / total));
  console.log(`${toFixed((done / total) * 100, 1)}%`);

  let brightness = 200;
  brightness = (brightness + 100) & 0xff;
  console.log("brightness:", brightness);

  let views = 2147483647;
  views = (views + 1) | 0;
  console.log("views:", views);

  const sent = 3;
  const acked = 10;
  console.log("in flight:", (sent - acked) >>> 0);

  const drift = -2.9;
  console.log(`whole seconds: ${Math.trunc(drift)}`);
}
