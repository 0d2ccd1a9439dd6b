import type { Package } from "../table.ts";
import { nullableFields, sameTypes, sameValues } from "./rows.ts";

/** What package os offers too, under the same names. */
export const sharedWithOs: Package = {
  ...sameValues("ErrNotExist ErrExist ErrPermission"),
  ErrClosed: "ErrFileClosed",
  ErrInvalid: "ErrInvalidArgument",
  ...sameTypes("PathError FileInfo DirEntry FileMode"),
  ...sameValues("ModeDir ModeSymlink ModeDevice ModeNamedPipe ModeSocket ModeCharDevice ModeType ModePerm"),
};

export const fs: Package = {
  ...sharedWithOs,
  ...nullableFields("PathError.Err"),
  "PathError.Error": "$0.message",
  "PathError.Unwrap": { errorValue: "sometimes" },
  "PathError.Timeout": "isTimeout($0)",

  "FileMode.IsDir": "isDirMode($0)",
  "FileMode.IsRegular": "modeType($0) === 0",
  "FileMode.Perm": "$0 & ModePerm",
  "FileMode.String": "formatMode($0)",
  "FileMode.Type": "modeType($0)",
  FileInfoToDirEntry: "toDirEntry($0)",
  FormatDirEntry: "formatDirEntry($0)",

  FS: { type: "FileTree" },
  File: { type: "TreeFile" },
  ReadDirFile: { type: "TreeFolder" },
  "File.Read": { partial: true, writes: [1] },
  Glob: "globTree($0, $1)",
  ReadDir: "readTreeDir($0, $1)",
  ReadFile: "readTreeFile($0, $1)",
  Stat: "statInTree($0, $1)",
  Sub: "subTree($0, $1)",
  ValidPath: "isValidPath($0)",

  ...sameValues("SkipDir SkipAll"),
  WalkDirFunc: { type: "Visitor<DirEntry>" },
  WalkDir: { js: "walkTree($0, $1, $2)", withAsyncCallback: "runWalkAsync(treeWalk($0, $1), $2)" },
};

export const fstest: Package = {
  MapFS: { type: "Map<string, MapFile>", asInterface: "mapTree($0)" },
  MapFile: { type: "MapFile", literal: "new MapFile($0)" },
  "MapFS.Open": "mapTree($0).open($1)",
  "MapFS.Glob": "globTree(mapTree($0), $1)",
  "MapFS.ReadDir": "readTreeDir(mapTree($0), $1)",
  "MapFS.ReadFile": "readTreeFile(mapTree($0), $1)",
  "MapFS.Stat": "statInTree(mapTree($0), $1)",
  "MapFS.Sub": "subTree(mapTree($0), $1)",
};

/** The part of path/filepath that touches the disk. */
export const filepath: Package = {
  Abs: "absolutePath($0)",
  Glob: "globFiles($0)",
  EvalSymlinks: "resolveSymlinks($0)",
  ...sameValues("SkipDir SkipAll"),
  WalkFunc: { type: "Visitor<FileInfo>" },
  Walk: { js: "walkFiles($0, $1)", withAsyncCallback: "runWalkAsync(infoWalk($0), $1)" },
  WalkDir: { js: "walkDir($0, $1)", withAsyncCallback: "runWalkAsync(entryWalk($0), $1)" },
};
