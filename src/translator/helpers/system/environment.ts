import { availableParallelism, hostname as nodeHostname, tmpdir } from "node:os";
import { err, ok, type Result } from "neverthrow";

/** The program's name, then its arguments. */
export const osArgs: string[] = process.argv.slice(1);

export function setEnv(key: string, value: string): Result<void, Error> {
  if (!/^[^=\0]+$/.test(key) || value.includes("\0")) return err(new Error("setenv: invalid argument"));
  process.env[key] = value;
  return ok();
}

export function unsetEnv(key: string): Result<void, Error> {
  delete process.env[key];
  return ok();
}

export function clearEnv(): void {
  for (const key of Object.keys(process.env)) delete process.env[key];
}

export function environ(): string[] {
  return Object.entries(process.env).map(([key, value]) => `${key}=${value}`);
}

/** Replaces each `$name` and `${name}`. */
export function expandVariables(text: string, lookUp: (name: string) => string): string {
  return text.replace(/\$(?:\{([^}]*)\}|([*#$@!?\d-]|\w+)|\{)/g, (_, braced?: string, bare?: string) => {
    const name = braced ?? bare;
    return name ? lookUp(name) : "";
  });
}

export function expandEnv(text: string): string {
  return expandVariables(text, (name) => process.env[name] ?? "");
}

export function userHomeDir(): Result<string, Error> {
  const name = process.platform === "win32" ? "USERPROFILE" : "HOME";
  const home = process.env[name];
  return home ? ok(home) : err(new Error(`$${name} is not defined`));
}

export function userDir(xdg: string, unix: string, mac: string, windows: string): Result<string, Error> {
  if (process.platform === "darwin") return userHomeDir().map((home) => `${home}/Library/${mac}`);
  if (process.platform === "win32") {
    const folder = process.env[windows];
    return folder ? ok(folder) : err(new Error(`%${windows}% is not defined`));
  }
  const chosen = process.env[xdg];
  if (chosen) return chosen.startsWith("/") ? ok(chosen) : err(new Error(`path in $${xdg} is relative`));
  return userHomeDir()
    .map((home) => `${home}/${unix}`)
    .mapErr(() => new Error(`neither $${xdg} nor $HOME are defined`));
}

export function userCacheDir(): Result<string, Error> {
  return userDir("XDG_CACHE_HOME", ".cache", "Caches", "LocalAppData");
}

export function userConfigDir(): Result<string, Error> {
  return userDir("XDG_CONFIG_HOME", ".config", "Application Support", "AppData");
}

export function hostName(): Result<string, Error> {
  return ok(nodeHostname());
}

export function workingDir(): Result<string, Error> {
  return ok(process.cwd());
}

export function executablePath(): Result<string, Error> {
  return ok(process.argv[1]);
}

export function tempDir(): string {
  return tmpdir();
}

export function cpuCount(): number {
  return availableParallelism();
}

export const GOOS: string = process.platform === "win32" ? "windows" : process.platform;
export const GOARCH: string =
  process.arch === "x64" ? "amd64" : process.arch === "ia32" ? "386" : process.arch;

/** Go's `GOMAXPROCS`: it is remembered, and all goroutines share one thread all the same. */
export const threadLimit = { value: 0 };

export function maxProcs(limit: number): number {
  const previous = threadLimit.value || cpuCount();
  if (limit > 0) threadLimit.value = limit;
  return previous;
}

/** Collects only if Node was started with `--expose-gc`. */
export function collectGarbage(): void {
  Reflect.get(globalThis, "gc")?.();
}

export function stackTrace(): string {
  return `${new Error("stack").stack}\n`;
}
