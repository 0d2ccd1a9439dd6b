import { ok, type Result } from "neverthrow";

type Tags = string[];

const Tags = {
  toString(t: Ref<Tags>): string {
    return t.value.join(",");
  },

  set(t: Ref<Tags>, value: string): Result<void, Error> {
    t.value.push(value);
    return ok();
  },
};

function run(...args: string[]): void {
  const set = new FlagSet("serve", ContinueOnError);
  set.setOutput(stdout);
  const port = set.int("port", 8080, "the `number` to listen on");
  const wait = set.define(
    durationFlag,
    "wait",
    90 * Second,
    "how long to wait",
  );
  const ratio = set.define(floatFlag, "ratio", 0, "share of requests");
  const verbose = { value: false };
  set.bind(boolFlag, verbose, "v", false, "say more");
  const labels: Ref<Tags> = { value: [] };
  set.var(box(labels, tagsPointerType), "tag", "may be repeated");
  set.string("name", "web", "first line\nsecond line");
  const result = set.parse(args);
  if (result.isErr()) {
    console.log("failed:", result.error.message);
    return;
  }
  console.log(
    port.value,
    formatDuration(wait.value),
    showFloat(ratio.value),
    verbose.value,
    labels.value.length,
    `[${set.args().join(" ")}]`,
    set.args().length,
    set.nFlag(),
  );
}

function main(): void {
  const name = commandLine.string("name", "world", "whom to greet");
  commandLine.usage = () => {
    console.log("usage: greet");
  };
  parseFlags();
  console.log("hello", name.value, commandLine.args().length, osArgs.length);

  run(
    "-v",
    "--port=0x10",
    "-wait",
    "1m30.5s",
    "-ratio",
    ".5",
    "-tag",
    "a",
    "-tag=b",
    "file",
    "-v",
  );
  run("--", "-v");
  run("-port", "eighty");
  run("-v=maybe");
  run("-h");
}
