import { posix } from "node:path";
import { err, ok, type Result } from "neverthrow";

export function cleanPath(path: string): string {
  return posix.normalize(path).replace(/(?<=.)\/$/s, "");
}

export function joinPath(...parts: string[]): string {
  const joined = parts.filter((part) => part !== "").join("/");
  return joined && cleanPath(joined);
}

export function splitPath(path: string): [dir: string, file: string] {
  const cut = path.lastIndexOf("/") + 1;
  return [path.slice(0, cut), path.slice(cut)];
}

export function baseName(path: string): string {
  return path === "" ? "." : posix.basename(path) || "/";
}

export function dirName(path: string): string {
  return cleanPath(splitPath(path)[0]);
}

/** From the last dot of the last element, even if that is its first character. */
export function extensionOf(path: string): string {
  return /\.[^./]*$/.exec(path)?.[0] ?? "";
}

/** Whether the path stays inside the folder that it starts from. */
export function isLocalPath(path: string): boolean {
  return path !== "" && !/^(\/|\.\.(\/|$))/.test(cleanPath(path));
}

export function splitPathList(list: string): string[] {
  return list === "" ? [] : list.split(":");
}

export function relativePath(base: string, target: string): Result<string, Error> {
  const [from, to] = [base, target].map((path) =>
    cleanPath(path)
      .split("/")
      .filter((part) => part !== "" && part !== "."),
  );
  while (from.length > 0 && from[0] === to[0]) {
    from.shift();
    to.shift();
  }
  if (base.startsWith("/") !== target.startsWith("/") || from[0] === "..") {
    return err(new Error(`Rel: can't make ${target} relative to ${base}`));
  }
  return ok([...from.map(() => ".."), ...to].join("/") || ".");
}
