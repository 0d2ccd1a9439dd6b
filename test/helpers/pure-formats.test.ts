import { byteLength } from "../../src/translator/helpers/core/text.ts";
import { RawStdBase64, StdBase32, StdBase64 } from "../../src/translator/helpers/pure/base-encoding.ts";
import { decodeVarint } from "../../src/translator/helpers/pure/binary.ts";
import { adlerOf, crcOf } from "../../src/translator/helpers/pure/checksums.ts";
import { matchGlob } from "../../src/translator/helpers/pure/globs.ts";
import { fromHex, hexDump } from "../../src/translator/helpers/pure/hex.ts";
import {
  baseName,
  cleanPath,
  dirName,
  extensionOf,
  joinPath,
  relativePath,
} from "../../src/translator/helpers/pure/paths.ts";
import { compileRegExp, mustCompile } from "../../src/translator/helpers/pure/regexp-compile.ts";
import {
  findAll,
  findAllGroupSpans,
  replaceMatches,
  splitByPattern,
} from "../../src/translator/helpers/pure/regexp-search.ts";
import { preferLongest } from "../../src/translator/helpers/pure/regexp-source.ts";
import { agreesWithGo, fails } from "./pure-support.ts";

agreesWithGo("path.Clean", cleanPath, [
  [[""], "."],
  [["/../a//b/"], "/a/b"],
  [["a/../.."], ".."],
]);

agreesWithGo("path.Join", joinPath, [
  [["", ""], ""],
  [["a", "../b/"], "b"],
]);

agreesWithGo("path.Base", baseName, [
  [[""], "."],
  [["//"], "/"],
  [["a/b/"], "b"],
]);

agreesWithGo("path.Dir", dirName, [
  [["a/b/"], "a/b"],
  [["a"], "."],
]);

agreesWithGo("path.Ext", extensionOf, [
  [[".bashrc"], ".bashrc"],
  [["a.b/c"], ""],
]);

agreesWithGo("filepath.Rel", relativePath, [
  [["/a/b", "/a/c"], "../c"],
  [["/a", "b"], fails("Rel: can't make b relative to /a")],
  [["..", "a"], fails("Rel: can't make a relative to ..")],
]);

agreesWithGo("path.Match", matchGlob, [
  [["*.go", "a/b.go"], false],
  [["[^a-c]?", "dé"], true],
  [["[", "a"], fails("syntax error in pattern")],
  [["\\*", "*"], true],
]);

agreesWithGo("hex.DecodeString", fromHex, [
  [["4aF0"], [74, 240]],
  [["4a0"], fails("encoding/hex: odd length hex string")],
  [["4g"], fails("encoding/hex: invalid byte: U+0067 'g'")],
]);

agreesWithGo("hex.Dump", hexDump, [
  [
    [[84, 97, 98, 115, 9, 97, 110, 100, 32, 195, 169]],
    "00000000  54 61 62 73 09 61 6e 64  20 c3 a9                 |Tabs.and ..|\n",
  ],
]);

agreesWithGo("base64.StdEncoding.EncodeToString", (b) => StdBase64.encodeToString(b), [
  [[[]], ""],
  [[[255]], "/w=="],
  [[[1, 2, 3, 4, 5]], "AQIDBAU="],
]);

agreesWithGo("base64.StdEncoding.DecodeString", (b) => StdBase64.decodeString(b), [
  [["QQ=\n="], [65]],
  [["QQ"], fails("illegal base64 data at input byte 0")],
  [["QUJD!"], fails("illegal base64 data at input byte 4")],
  [["QQ==Q"], fails("illegal base64 data at input byte 4")],
]);

agreesWithGo("base64.RawStdEncoding.DecodeString", (b) => RawStdBase64.decodeString(b), [
  [["QQ"], [65]],
  [["QQ=="], fails("illegal base64 data at input byte 2")],
]);

agreesWithGo("base32.StdEncoding.EncodeToString", (b) => StdBase32.encodeToString(b), [
  [[[1, 2, 3]], "AEBAG==="],
]);

agreesWithGo("binary.Varint", (b) => decodeVarint(b, true), [
  [[[129, 1]], [-65n, 2]],
  [[[128]], [0n, 0]],
]);

agreesWithGo("crc32.ChecksumIEEE", crcOf, [[[[1, 2, 3]], 1438416925]]);

agreesWithGo("adler32.Checksum", adlerOf, [[[[1, 2, 3]], 851975]]);

agreesWithGo("regexp.Compile", (p) => compileRegExp(p).map(() => []), [
  [["a(b"], fails("error parsing regexp: missing closing ): `a(b`")],
  [["a)"], fails("error parsing regexp: unexpected ): `a)`")],
  [["[a"], fails("error parsing regexp: missing closing ]: `[a`")],
  [["a**"], fails("error parsing regexp: invalid nested repetition operator: `**`")],
  [["(?=a)"], fails("error parsing regexp: invalid or unsupported Perl syntax: `(?=`")],
  [["\\1"], fails("error parsing regexp: invalid escape sequence: `\\1`")],
  [["[z-a]"], fails("error parsing regexp: invalid character class range: `z-a`")],
  [["x{1001}"], fails("error parsing regexp: invalid repeat count: `{1001}`")],
]);

agreesWithGo(
  "Regexp.FindAllStringSubmatchIndex",
  (p, s) => findAllGroupSpans(mustCompile(p), s, -1, byteLength),
  [
    [
      ["(a)|(é)", "éa"],
      [
        [0, 2, -1, -1, 0, 2],
        [2, 3, 2, 3, -1, -1],
      ],
    ],
    [
      ["a*", "baac"],
      [
        [0, 0],
        [1, 3],
        [4, 4],
      ],
    ],
    [[".", "\r\n"], [[0, 1]]],
    [["\\s", "\u000b\u00a0 "], [[3, 4]]],
    [["(?m)^a$", "a\r\na"], [[3, 4]]],
    [["a(?i)b", "aBAB"], [[0, 2]]],
    [
      ["(?U)a+", "aa"],
      [
        [0, 1],
        [1, 2],
      ],
    ],
    [["[[:^alpha:]\\-]\\pL", "1é"], [[0, 3]]],
    [["\\Q.*\\E{", "a.*{"], [[1, 4]]],
  ],
);

agreesWithGo("Regexp.Split", (p, s, n) => splitByPattern(mustCompile(p), s, n), [
  [
    ["a*", "banana", -1],
    ["b", "n", "n", ""],
  ],
  [
    [",", "a,b,c", 2],
    ["a", "b,c"],
  ],
  [
    ["", "ab", -1],
    ["a", "b"],
  ],
  [["x", "", -1], [""]],
]);

agreesWithGo("Regexp.ReplaceAllString", (p, s, t) => replaceMatches(mustCompile(p), s, t), [
  [["(?P<n>a)(b)?", "a", "[$n|$2|$1x|$\u007b1}x|$$|$]"], "[a|||ax|$|$]"],
  [["b*", "abc", "-"], "-a-c-"],
]);

agreesWithGo("Regexp.Longest", (p, s) => findAll(preferLongest(mustCompile(p)), s), [
  [
    ["a|ab|abc", "abcab"],
    ["abc", "ab"],
  ],
]);
