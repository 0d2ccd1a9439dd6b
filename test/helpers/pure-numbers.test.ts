import { fromRune } from "../../src/translator/helpers/core/text.ts";
import { formatFloat } from "../../src/translator/helpers/pure/floats.ts";
import {
  float64Bits,
  frexp,
  ldexp,
  nearestRemainder,
  nextFloat,
  powerOf,
  roundHalfAway,
  roundToEven,
  splitFraction,
} from "../../src/translator/helpers/pure/math.ts";
import { atoi, parseBigInt, parseNumber } from "../../src/translator/helpers/pure/parse-numbers.ts";
import { quote, quoteRune, quoteToASCII } from "../../src/translator/helpers/pure/quote.ts";
import { quotedPrefix, unquote } from "../../src/translator/helpers/pure/unquote.ts";
import { agreesWithGo, fails } from "./pure-support.ts";

agreesWithGo("strconv.Atoi", atoi, [
  [["-0"], 0],
  [["+12"], 12],
  [[""], fails('strconv.Atoi: parsing "": invalid syntax')],
  [[" 1"], fails('strconv.Atoi: parsing " 1": invalid syntax')],
  [["1_0"], fails('strconv.Atoi: parsing "1_0": invalid syntax')],
  [["1e3"], fails('strconv.Atoi: parsing "1e3": invalid syntax')],
  [["9223372036854775808"], fails('strconv.Atoi: parsing "9223372036854775808": value out of range')],
]);

agreesWithGo("strconv.ParseInt", parseBigInt, [
  [["-128", 10, 8], -128n],
  [["128", 10, 8], fails('strconv.ParseInt: parsing "128": value out of range')],
  [["0x_1f", 0, 64], 31n],
  [["017", 0, 0], 15n],
  [["1__0", 0, 64], fails('strconv.ParseInt: parsing "1__0": invalid syntax')],
  [["z", 36, 64], 35n],
  [["1", 1, 64], fails('strconv.ParseInt: parsing "1": invalid base 1')],
  [["1", 10, 65], fails('strconv.ParseInt: parsing "1": invalid bit size 65')],
]);

agreesWithGo("strconv.ParseUint", (s, b, w) => parseBigInt(s, b, w, false), [
  [["18446744073709551615", 10, 64], 18446744073709551615n],
  [["-1", 10, 64], fails('strconv.ParseUint: parsing "-1": invalid syntax')],
]);

agreesWithGo("strconv.ParseFloat", parseNumber, [
  [["1e400", 64], fails('strconv.ParseFloat: parsing "1e400": value out of range')],
  [["-Inf", 64], -Infinity],
  [["nan", 64], NaN],
  [[".5", 64], 0.5],
  [["0x1.8p1", 64], 3],
  [["0x10", 64], fails('strconv.ParseFloat: parsing "0x10": invalid syntax')],
  [["", 64], fails('strconv.ParseFloat: parsing "": invalid syntax')],
  [["0.1", 32], 0.10000000149011612],
  [["1_0", 64], 10],
]);

agreesWithGo("strconv.FormatFloat", (f, c, p, b) => formatFloat(f, fromRune(c), p, b), [
  [[2.5, 102, 0, 64], "2"],
  [[1e21, 102, -1, 64], "1000000000000000000000"],
  [[1e21, 103, -1, 64], "1e+21"],
  [[0.1, 101, 3, 64], "1.000e-01"],
  [[0.1, 103, -1, 32], "0.1"],
  [[-0, 102, 1, 64], "-0.0"],
  [[3, 120, -1, 64], "0x1.8p+01"],
  [[NaN, 102, 2, 64], "NaN"],
]);

agreesWithGo("strconv.Quote", quote, [[['é\t"\u00a0\udcff'], '"é\\t\\"\\u00a0\\xff"']]);

agreesWithGo("strconv.QuoteToASCII", quoteToASCII, [[["é😀"], '"\\u00e9\\U0001f600"']]);

agreesWithGo("strconv.QuoteRune", quoteRune, [
  [[39], "'\\''"],
  [[-1], "'�'"],
]);

agreesWithGo("strconv.Unquote", unquote, [
  [['"\\xc3\\xa9\\n"'], "é\n"],
  [["'ab'"], fails("invalid syntax")],
  [["`a\r`"], "a"],
  [['"\\\'"'], fails("invalid syntax")],
  [['"a'], fails("invalid syntax")],
]);

agreesWithGo("strconv.QuotedPrefix", quotedPrefix, [[['"a\\"b" c'], '"a\\"b"']]);

agreesWithGo("math.Round", roundHalfAway, [
  [[-2.5], -3],
  [[0.49999999999999994], 0],
  [[-0.2], -0],
]);

agreesWithGo("math.RoundToEven", roundToEven, [
  [[2.5], 2],
  [[-3.5], -4],
  [[-0.5], -0],
]);

agreesWithGo("math.Modf", splitFraction, [
  [[-2.75], [-2, -0.75]],
  [[Infinity], [Infinity, NaN]],
]);

agreesWithGo("math.Remainder", nearestRemainder, [
  [[5, 2], 1],
  [[7, 2], -1],
  [[1, 0], NaN],
]);

agreesWithGo("math.Frexp", frexp, [
  [[8], [0.5, 4]],
  [[5e-324], [0.5, -1073]],
]);

agreesWithGo("math.Ldexp", ldexp, [[[0.5, 1024], 8.98846567431158e307]]);

agreesWithGo("math.Nextafter", nextFloat, [
  [[1, 2], 1.0000000000000002],
  [[0, -1], -5e-324],
]);

agreesWithGo("math.Float64bits", float64Bits, [
  [[-0], 9223372036854775808n],
  [[NaN], 9221120237041090561n],
]);

agreesWithGo("math.Pow", powerOf, [
  [[1, NaN], 1],
  [[1.05, 30], 4.3219423751506625],
  [[2, -1074], 5e-324],
  [[-8, 0.3333333333333333], NaN],
]);
