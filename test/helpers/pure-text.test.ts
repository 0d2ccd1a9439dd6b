import { byteLength } from "../../src/translator/helpers/core/text.ts";
import {
  byteIndex,
  countBytes,
  cutBytesSuffix,
  lastByteIndex,
  replaceBytes,
  splitBytes,
} from "../../src/translator/helpers/pure/bytes.ts";
import {
  capitalizeWords,
  equalFold,
  simpleFold,
  toLower,
  toUpper,
} from "../../src/translator/helpers/pure/letter-case.ts";
import { compareText } from "../../src/translator/helpers/pure/ordering.ts";
import { Replacer } from "../../src/translator/helpers/pure/replacer.ts";
import {
  countOf,
  cutAround,
  indexAny,
  indexRune,
  lastIndexAny,
  replaceText,
  splitAfter,
  splitFields,
  splitN,
  toValidUTF8,
  trimBoth,
  trimSpace,
  trimSuffix,
} from "../../src/translator/helpers/pure/strings.ts";
import {
  decodeLastRune,
  isFullRune,
  runeLength,
  toSurrogates,
} from "../../src/translator/helpers/pure/utf8.ts";
import { agreesWithGo } from "./pure-support.ts";

agreesWithGo("strings.TrimSpace", trimSpace, [
  [["\u0085 a b\n"], "a b"],
  [["\ufeffa"], "\ufeffa"],
  [[""], ""],
]);

agreesWithGo("strings.Trim", trimBoth, [
  [["¡¡hi!¡", "!¡"], "hi"],
  [["aaa", "a"], ""],
  [["abc", ""], "abc"],
]);

agreesWithGo("strings.TrimSuffix", trimSuffix, [
  [["a.go", ".go"], "a"],
  [["a", ""], "a"],
]);

agreesWithGo("strings.IndexAny", (s, t) => indexAny(s, t, byteLength), [
  [["héllo", "ol"], 3],
  [["abc", ""], -1],
]);

agreesWithGo("strings.LastIndexAny", (s, t) => lastIndexAny(s, t, byteLength), [[["😀a😀", "😀"], 5]]);

agreesWithGo("strings.IndexRune", (s, t) => indexRune(s, t, byteLength), [
  [["a\udcffb", 65533], 1],
  [["abc", -1], -1],
]);

agreesWithGo("strings.Index", byteIndex, [
  [["né là", "là"], 4],
  [["", ""], 0],
]);

agreesWithGo("strings.LastIndex", lastByteIndex, [
  [["éé", "é"], 2],
  [["é", ""], 2],
]);

agreesWithGo("strings.Count", countOf, [
  [["a😀", ""], 3],
  [["aaaa", "aa"], 2],
]);

agreesWithGo("strings.Cut", cutAround, [
  [
    ["a=b=c", "="],
    ["a", "b=c", true],
  ],
  [
    ["ab", "="],
    ["ab", "", false],
  ],
  [
    ["ab", ""],
    ["", "ab", true],
  ],
]);

agreesWithGo("strings.SplitN", splitN, [
  [
    ["a,b,c", ",", 2],
    ["a", "b,c"],
  ],
  [
    ["a😀b", "", -1],
    ["a", "😀", "b"],
  ],
  [["", "", -1], []],
  [["", ",", -1], [""]],
  [["a,b", ",", 0], []],
]);

agreesWithGo("strings.SplitAfterN", splitAfter, [
  [
    ["a,b,", ",", -1],
    ["a,", "b,", ""],
  ],
  [
    ["a,b,c", ",", 2],
    ["a,", "b,c"],
  ],
]);

agreesWithGo("strings.Fields", splitFields, [
  [[" a\u00a0b\ufeffc "], ["a", "b\ufeffc"]],
  [["  "], []],
]);

agreesWithGo("strings.Replace", replaceText, [
  [["a😀", "", "-", -1], "-a-😀-"],
  [["aaa", "a", "$&", 2], "$&$&a"],
  [["", "", "x", -1], "x"],
  [["ab", "", "-", 1], "-ab"],
]);

agreesWithGo("strings.ToValidUTF8", toValidUTF8, [[["a\udcff\udcfeb", "?"], "a?b"]]);

agreesWithGo("strings.ToUpper", toUpper, [[["straße ǆ ᾳ"], "STRAßE Ǆ ᾼ"]]);

agreesWithGo("strings.ToLower", toLower, [[["ΟΔΟΣ İ"], "οδοσ i"]]);

agreesWithGo("strings.Title", capitalizeWords, [[["o'neil x_y ǆa"], "O'Neil X_y ǅa"]]);

agreesWithGo("strings.EqualFold", equalFold, [
  [["ſK", "sk"], true],
  [["ß", "ss"], false],
  [["İ", "i"], false],
]);

agreesWithGo("strings.Compare", compareText, [
  [["😀", "\uffff"], 1],
  [["a", "ab"], -1],
]);

agreesWithGo("strings.Replacer", (s, ...p) => new Replacer(...p).replace(s), [
  [["abab", "a", "b", "b", "a"], "baba"],
  [["aa", "a", "1", "aa", "2"], "11"],
  [["ab", "", "-", "a", "A"], "-A-b-"],
]);

agreesWithGo("bytes.SplitN", splitBytes, [
  [
    [[97, 195, 169, 98], [169], -1],
    [[97, 195], [98]],
  ],
  [
    [[97, 195, 169], [], -1],
    [[97], [195, 169]],
  ],
]);

agreesWithGo("bytes.Count", countBytes, [
  [[[195, 169], []], 2],
  [[[195, 169, 195, 169], [195]], 2],
]);

agreesWithGo("bytes.Replace", replaceBytes, [
  [
    [[195, 169], [169], [168], -1],
    [195, 168],
  ],
]);

agreesWithGo("bytes.CutSuffix", cutBytesSuffix, [
  [
    [[1], [0, 1]],
    [[1], false],
  ],
  [
    [[0, 1], [1]],
    [[0], true],
  ],
]);

agreesWithGo("utf8.DecodeLastRune", decodeLastRune, [
  [[[97, 226, 130, 172]], [8364, 3]],
  [[[130, 172]], [65533, 1]],
  [[[]], [65533, 0]],
]);

agreesWithGo("utf8.FullRune", isFullRune, [
  [[[226, 130]], false],
  [[[224, 128]], true],
  [[[]], false],
]);

agreesWithGo("utf8.RuneLen", runeLength, [
  [[55296], -1],
  [[128512], 4],
]);

agreesWithGo("utf16.EncodeRune", toSurrogates, [
  [[128512], [55357, 56832]],
  [[97], [65533, 65533]],
]);

agreesWithGo("unicode.SimpleFold", simpleFold, [
  [[75], 107],
  [[107], 8490],
  [[8490], 75],
  [[49], 49],
  [[-2], -2],
]);
