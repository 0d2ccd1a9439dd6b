/** A weight, and a pattern for one trimmed line that has no comments and `""` for each literal. */
export type Sign = readonly [weight: number, pattern: RegExp];

/** A weight of 2 is enough by itself. A weight of 1 is shared with other languages and counts once. */
export const GO_SIGNS: readonly Sign[] = [
  [3, /^package \w+$|^(import|var|const|type) ?\($/],
  [3, /^type \w+(\[.*\])? (struct|interface|func|map\[|chan |[[*]|[\w.]+$)/],
  // func (s *Server) Start
  [3, /^func ?\(\w+ \*?\w+(\[.*\])?\) ?\w/],
  [3, /\berr [!=]= nil\b/],
  [2, /^func \w+[[(]|\bfunc ?\(.*\{$/],
  // Pascal ends the same assignment with a semicolon.
  [2, /^((\} else )?if |for |switch |case )?\w+(, ?\w+)* ?:=.*[^;]$/],
  [2, /^var \w+(, \w+)* (?!in |of )[\w[*]|= iota\b|^case \*[\w.]+[:,]/],
  [2, /^return (.*, ?)?(nil|err)$|[!=]= nil (\{|&&|\|\|)|^(defer|go) [\w.]+\(/],
  // Elsewhere a `for` has parentheses or an `in`.
  [2, /\.\(type\)|^for (?!\(|await |.* in ).*[<>=].* \{$/],
  // []byte, map[string]int, struct{}, chan int
  [2, /(^|[ (,])\[[\d.]*\]\*?[a-zA-Z]|\bmap\[[\w.]+\][\w[*]|(interface|struct)\{\}|[(-]chan /],
  [
    2,
    /(^|[^\w.])(fmt|strings|strconv|bytes|bufio|io|log|time|sync|context|http|json|sort|math)\.[A-Z][a-z].*\)$/,
  ],
  // A field, and a method of an interface, each without its type around it.
  [2, /^[A-Z]\w* [*[\]]*(string|bool|error|u?int\d*|float\d\d|[a-z]+\.[A-Z]\w+)( "")?$/],
  [2, /^[A-Z]\w*\((\w+(, \w+)* [\w.*[].*)?\) (\(.*\)|[\w.*[\]]+)$/],
  [1, /^import (\S+ )?""$/],
  [1, /^[a-z]\w* \*?(string|bool|u?int\d*|float\d\d)$/],
  // pkg.Exported(…), with no semicolon after it
  [1, /(^|[^\w.])[a-z]\w*\.[A-Z][a-z]\w*\(.*[){]$/],
  [1, /^(if|for|switch|select) ([^(].*)?\{$/],
  // &Config{, and then Key: value,
  [1, /(^|[ &.(])[A-Z]\w*\{/],
  [1, /^[A-Z]\w*: .*,$/],
  [1, /\bnil\b|<- ?\w|(^|= )(make|append|panic)\(|^(\w+, )*(_|err) = |\b[tb]\.[A-Z]/],
];

/** What Go never has, outside comments and literals. */
export const FOREIGN_SIGNS: readonly Sign[] = [
  [3, /^(let|fn|pub|def|fun|class|public|private|static|function|impl|use|using|export|from) [\w{*]/],
  [3, /^(guard|void|local|while|enum|struct|extension|protocol|override|procedure|echo) [\w({$"]/],
  // Blocks of Pascal, Ruby, Lua and the shell, and imports without quotes.
  [3, /^(begin|end[.;]?|fi|done|try ?[:{]|else:)$| (then|do)$|^import [\w{*][^"]*$/i],
  // Python's colon, and the `name: Type` of Swift, Kotlin and TypeScript.
  [
    3,
    /^(if|for|with|func) .*:$|^(var|const|val) \w+(:| =.*;$)|^val \w+ =|^func [^{]*\w: |^(if let|for \w+ in) /,
  ],
  [2, /->|=>|::|===|\$[\w({]|^@\w|^#(include|define|if|!|\[)|<\/\w|\{\{[- ]*(\.|end|range|if)/],
  [2, /^[A-Z_]{2,} ?[:+?]=|(?<!\.)\b(None|True|False|null|undefined|NULL)\b|\bnew [A-Z]|[?\\]|'.*'/],
  [1, /;$/],
  // Prose.
  [1, /^\w+( \w+){4}/],
];

/** What blocks labelled Go often hold instead. */
export const NOT_SOURCE: readonly RegExp[] = [
  /^([$%#❯]|go (?!func)[a-z]+( |$)|go \d|cd |git |curl |docker )/,
  // go.mod and go.sum
  /^(module|require|replace|use) [\w(.]| v\d+\.\d/,
  // Panics, compiler errors, logs and test runs.
  /^(panic: |goroutine \d|exit status|ok \w|FAIL|PASS|--- |\d{4}\/\d\d\/)|\.go:\d|ns\/op/,
];
