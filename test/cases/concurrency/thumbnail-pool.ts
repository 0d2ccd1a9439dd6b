import { err, ok, type Result } from "neverthrow";

interface ResultType {
  file: string;
  thumb: string;
  err: Error | null;
}

function thumbnail(file: string): Result<string, Error> {
  if (!file.endsWith(".png")) {
    return err(new Error(`cannot resize ${file}`));
  }
  return ok(`small-${file}`);
}

async function main(): Promise<void> {
  const jobs = new Channel<string>();
  const results = new Channel<ResultType>();
  const wg = new WaitGroup();
  for (let w = 0; w < 3; w++) {
    wg.add(1);
    go(async () => {
      try {
        for await (const file of jobs) {
          const [thumb, error] = toPair(thumbnail(file), "");
          await results.send({ file, thumb, err: error });
        }
      } finally {
        wg.done();
      }
    });
  }
  go(async () => {
    for (const file of [
      "owl.png",
      "cv.pdf",
      "bay.png",
      "song.ogg",
      "fox.png",
    ]) {
      await jobs.send(file);
    }
    jobs.close();
    await wg.wait();
    results.close();
  });

  const all: ResultType[] = [];
  for await (const r of results) {
    all.push(r);
  }
  all.sort((a, b) => compare(a.file, b.file));
  for (const r of all) {
    if (r.err !== null) {
      console.log("failed:", r.err.message);
      continue;
    }
    console.log("wrote", r.thumb);
  }
}
