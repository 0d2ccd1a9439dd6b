export interface Config {
  name: string;
  limits: { min: number; max: number };
  parent: Config | null;
}

let instance: Config | null = null;
const once = new Once();
let verbose = false;
const registry = new Map<string, () => Config | null>();

function init(): void {
  registry.set("default", get);
}

export function get(): Config | null {
  once.do(() => {
    instance = { name: "root", limits: { min: 0, max: 0 }, parent: null };
    verbose = true;
  });
  return instance;
}

function reset(c: Ref<Config | null>): void {
  c.value = null;
}

function main(): void {
  if (instance === null && !verbose) {
    registry.get("default")!()!.limits.max = 3;
    if (instance !== null && (verbose as boolean)) {
      console.log((instance as Config).name);
    }
  }
  const c = ((config) => ({ ...config, limits: { ...config.limits } }))(get()!);
  c.limits.min = 1;
  c.parent = instance;
  console.log(
    `{${c.limits.min} ${c.limits.max}}`,
    `{${c.parent!.limits.min} ${c.parent!.limits.max}}`,
    get() === instance,
  );
  reset(refTo(c, "parent"));
  console.log(showFields(c, configType));
  const tests: { in: string; want: Config | null }[] = [
    { in: "a", want: null },
    { in: "b", want: c },
  ];
  for (const t of tests) {
    console.log(`${t.in} ${t.want === null}`);
  }
}
