import type { Package } from "../table.ts";

export const path: Package = {
  Base: "baseName($0)",
  Clean: "cleanPath($0)",
  Dir: "dirName($0)",
  Ext: "extensionOf($0)",
  IsAbs: '$0.startsWith("/")',
  Join: "joinPath(...$0)",
  Split: "splitPath($0)",
  Match: "matchGlob($0, $1)",
  ErrBadPattern: "ErrBadPattern",
};

/** Paths are those of Unix on every system. */
export const filepath: Package = {
  ...path,
  FromSlash: "$0",
  ToSlash: "$0",
  VolumeName: "$0.slice(0, 0)",
  IsLocal: "isLocalPath($0)",
  Rel: "relativePath($0, $1)",
  SplitList: "splitPathList($0)",
};
