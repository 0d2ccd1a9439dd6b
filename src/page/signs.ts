/** A pattern for one trimmed line, without comments and with `""` for each literal, and its weight. */
export type Sign = readonly [pattern: RegExp, weight: number];

/** A weight of 2 is enough by itself. A weight of 1 is shared with other languages and counts once. */
export const GO_SIGNS: readonly Sign[] = [
  [/^package \w+$|^(import|var|const|type) ?\($/, 3],
  [/^type \w+(\[.*\])? (struct|interface|func|map\[|chan |[[*]|[\w.]+$)/, 3],
  [/^func ?\(\w+ \*?\w+(\[.*\])?\) ?\w/, 3],
  [/\berr [!=]= nil\b/, 3],
  [/^func \w+[[(]|\bfunc ?\(.*\{$/, 2],
  [/^((\} else )?if |for |switch |case )?\w+(, ?\w+)* ?:= ?.*[^;]$/, 2],
  [/^var \w+(, \w+)* (?!in |of )[\w[*]/, 2],
  [/^return (.*, ?)?(nil|err)$|[!=]= nil (\{|&&|\|\|)/, 2],
  [/(^|[ (,])\[\d*\]\*?[a-zA-Z]|\bmap\[[\w.]+\][\w[*]|\b(interface|struct)\{\}|\(chan |<-chan |chan<- /, 2],
  [/^(defer|go) [\w.]+\(/, 2],
  [
    /(^|[^\w.])(fmt|strings|strconv|errors|bytes|bufio|io|ioutil|os|log|slog|time|sync|context|http|json|sort|slices|maps|math|rand|regexp|filepath|reflect)\.[A-Z][a-z]\w*(?<!Error|Exception)\(|\bfmt\.[A-Z]/,
    2,
  ],
  [
    /^\w+(, \w+)* [*[\]]*(string|bool|error|byte|rune|u?int\d*|float\d\d|[a-z]+\.[A-Z]\w+)( "")?$(?<!^(return|import|raise|new|throw|extends|implements|yield|throws) .*)/,
    2,
  ],
  [/^[A-Z]\w*\((\w+(, \w+)* [\w.*[].*)?\) (\(.*\)|[\w.*[\]]+)$|= iota\b/, 2],
  [/^import (\S+ )?""$/, 1],
  [/(^|[^\w.])[a-z]\w*\.[A-Z][a-z]\w*\(.*[){]$/, 1],
  [/^(if|for|switch|select) ([^(].*)?\{$/, 1],
  [/[a-z]\.[A-Z]\w*\{|&[A-Z]\w*\{/, 1],
  [/^[A-Z]\w*: .*,$/, 1],
  [/\bnil\b|^(case )?(\w+ )?<- ?\w|\b(make|append|panic)\(.*(?<!\.append\(.*)\)$/, 1],
];

/** What Go never has, outside comments and literals. */
export const FOREIGN_SIGNS: readonly Sign[] = [
  [
    /^(let|fn|pub|def|fun|val|class|public|private|protected|static|function|procedure|impl|use|using|export|from|guard|void|local|while|elif|enum|struct|extension|protocol|override|namespace|module|proc|foreach|echo) [\w({*]/,
    3,
  ],
  [/^(begin|end[.;]?|fi|done|esac|try ?[:{]|else:)$|\b(then|do)$|^import [\w{*][^"]*$/i, 3],
  [/^(if|for|with|except|func)\b.*:$|^(var|const) \w+ ?:|^func [^{]*\w: |^(if|for) (let|var|\w+ in) /, 3],
  [
    /->|=>|::|===|!==|\$[\w({]|^@\w|^#\s?(include|define|if|!|\[)|<\/\w|\{\{[- ]*(\.|end|range|if|define|template)/,
    2,
  ],
  [/^[A-Z_]{2,} ?[:+?]=|\b(None|True|False|null|undefined|NULL)\b|\bnew [A-Z]|[?\\]|'.*'/, 2],
  [/;$/, 1],
  [/^[\w,'-]+( [\w,'-]+){4}/, 1],
];

/** What blocks labelled Go often hold instead: commands, their output, go.mod, go.sum and JSON. */
export const NOT_SOURCE =
  /^([$%>#❯] |go (run|build|get|test|mod|install|vet|env|version|work|tool|generate|fmt|list|doc|\d)\b|(module|require|replace|toolchain|use) [\w(.]|\S+ v\d+\.\d|(cd|git|curl|docker|export|mkdir|sudo|brew|make) [\w.~/-]|panic: |goroutine \d|exit status|(ok|FAIL|PASS)(\s\S|$)|(---|===) [A-Z]|\S+\.go:\d|\d{4}\/\d\d\/\d\d |Benchmark\S+ \d)/;
