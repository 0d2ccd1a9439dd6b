/** Markup that the general rules cannot read, because its code is not one `pre`. */
export interface Site {
  /** Each match holds one line or more. A `textarea` among them holds the whole text. */
  code: string;
  /** The ancestor that gathers the matches into one block. Without it, each match is a block. */
  block?: string;
  /** The page shows one file, named in its address, and all matches are parts of that file. */
  wholePage?: true;
  /** Matches in or under one of these are left out, as the old side of a diff is. */
  skip?: string;
  /** Only in a diff: what stands between two hunks. */
  gap?: string;
  /** The site shows nothing but Go in this markup. */
  isGo?: true;
  /** Lines are placed by an inline `top`, and come in any order. */
  isPositioned?: true;
}

/** The first row that matches wins. */
export const SITES: readonly Site[] = [
  // GitHub's file view
  { code: "#read-only-cursor-text-area, .react-file-line", wholePage: true },
  // GitHub's classic diff. In a split view, the old side is the cell that has another after it.
  {
    code: ".diff-table .blob-code-inner",
    block: "table",
    skip: ".blob-code-deletion, .blob-code:has(~ .blob-code)",
    gap: ".blob-code-hunk",
  },
  // GitHub's React diff
  {
    code: ".diff-text-inner",
    block: "table",
    skip: ".deletion, .diff-text-cell:has(~ .diff-text-cell)",
    gap: ".diff-hunk-cell",
  },
  // Gists, and GitHub's permalinks and suggested changes
  { code: ".blob-code-inner", block: "table", skip: ".blob-code-deletion" },
  // GitLab's file view
  { code: "code[data-testid=content]", wholePage: true },
  // GitLab's diff
  {
    code: ".line_content .line, .diff-td .line",
    block: "table, .diff-table, .diff-file",
    skip: "[data-interop-type=old], .old",
    gap: ".line_holder.match",
  },
  // pkg.go.dev
  { code: ".Documentation-declaration > pre, .Documentation-exampleCode", isGo: true },
  // The Go Playground
  { code: "textarea#code" },
  // Go by Example
  { code: ".example > table:first-of-type td.code pre", block: "table", skip: ".empty" },
  // CodeMirror 5
  { code: ".CodeMirror-code pre", block: ".CodeMirror" },
  // CodeMirror 6
  { code: ".cm-content" },
  // Monaco
  { code: ".view-line", block: ".view-lines", isPositioned: true },
];

/** A `pre` that matches is never a block: program output, and what editors measure text with. */
export const NOT_CODE = "[class*=Documentation-exampleOutput], .CodeMirror pre";

/** Found inside blocks, and no part of their source. */
export const NOISE = ".diff-text-marker, .vp-copy-ignore, .md-annotation";

/** Lines that a highlighter shows as removed. They go with their line break. */
export const REMOVED_LINE = ".diff.remove, .ec-line.del";

/** Attributes, on a block, around it or on a header before it, that name the file it shows. */
export const FILE_ATTRIBUTES = ["data-tagsearch-path", "data-path", "data-file-path"];
