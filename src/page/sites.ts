/** Markup that the general rules cannot read, because its code is not one `pre`. */
export interface Site {
  name: string;
  /** Each match holds one line or more. A `textarea` among them holds the whole text. */
  code: string;
  /** The ancestor that gathers the matches into one block. Without it, each match is a block. */
  block?: string;
  /** The page shows one file, named in its address, and all matches are parts of that file. */
  wholePage?: true;
  /** Matches in or under one of these are left out, as the old side of a diff is. */
  skip?: string;
  /** Stands where lines are not shown. */
  gap?: string;
  isDiff?: true;
  /** The site shows nothing but Go in this markup. */
  isGo?: true;
  /** Lines are placed by an inline `top`, and come in any order. */
  isPositioned?: true;
}

/** The first row that matches wins. */
export const SITES: readonly Site[] = [
  {
    name: "GitHub file view",
    code: "#read-only-cursor-text-area, .react-file-line",
    wholePage: true,
  },
  {
    name: "GitHub diff, classic",
    code: ".diff-table .blob-code-inner",
    block: "table",
    skip: ".blob-code-deletion, .blob-code-hunk, .blob-code:not(:last-child)[data-split-side=left], .file-diff-split .blob-code:nth-child(2)",
    gap: ".blob-code-hunk",
    isDiff: true,
  },
  {
    name: "GitHub diff, React",
    code: ".diff-text-inner",
    block: "table",
    skip: ".deletion, .diff-hunk-cell, .left-side-diff-cell:not(:last-child)",
    gap: ".diff-hunk-cell",
    isDiff: true,
  },
  {
    name: "Gist, GitHub permalink and suggested change",
    code: ".blob-code-inner",
    block: "table",
    skip: ".blob-code-deletion",
  },
  { name: "GitLab file view", code: "pre.code > code[data-testid=content]", wholePage: true },
  {
    name: "GitLab diff",
    code: ".line_content .line, .diff-td .line",
    block: ".diff-table, table, .diff-file",
    skip: ".line_content.old, .diff-td.old, .parallel.left-side",
    gap: ".line_holder.match, .diff-tr.match",
    isDiff: true,
  },
  { name: "pkg.go.dev declaration", code: ".Documentation-declaration > pre", isGo: true },
  { name: "pkg.go.dev example", code: ".Documentation-exampleCode", isGo: true },
  { name: "Go Playground", code: "textarea#code" },
  {
    name: "Go by Example",
    code: ".example > table:first-of-type td.code pre",
    block: "table",
    skip: ".empty",
  },
  { name: "CodeMirror 5", code: ".CodeMirror-code pre", block: ".CodeMirror" },
  { name: "CodeMirror 6", code: ".cm-content", gap: ".cm-gap" },
  { name: "Monaco", code: ".view-line", block: ".monaco-editor, .view-lines", isPositioned: true },
];

/** A `pre` that matches is never a block: program output, and what editors measure text with. */
export const NOT_CODE =
  ".Documentation-exampleOutputContainer, .Documentation-exampleOutput, .example > table ~ table pre.chroma, .CodeMirror pre";

/** Found inside blocks, and no part of their source. */
export const NOISE = ".diff-text-marker, .diff.remove, .vp-copy-ignore, .md-annotation, .ec-line.del";

/** Attributes, on a block or around it, that name the file it shows. */
export const FILE_ATTRIBUTES = ["data-tagsearch-path", "data-file-path", "data-path"];
