import type { Package } from "../table.ts";
import { nilSafe, nullableFields } from "./rows.ts";

export const url: Package = {
  URL: { type: "Url", literal: "new Url($0)" },
  Parse: "parseUrl($0)",
  ParseRequestURI: "parseRequestURI($0)",
  JoinPath: "joinUrl($0, ...$1)",
  ...nullableFields("URL.User Error.Err"),
  "URL.JoinPath": "joinUrlPath($0, ...$1)",
  "URL.Parse": "resolveUrl($0, $1)",
  "URL.Redacted": "redactUrl($0)",
  "URL.ResolveReference": "resolveReference($0, $1)",

  Userinfo: { type: "Userinfo" },
  User: "new Userinfo($0)",
  UserPassword: "new Userinfo($0, $1)",
  "Userinfo.Password": { js: nilSafe("$0.password()", "$0?.password()"), optional: true },
  "Userinfo.String": nilSafe("$0.toString()", '$0?.toString() ?? ""'),
  "Userinfo.Username": nilSafe("$0.username()", '$0?.username() ?? ""'),

  Values: { type: "UrlValues" },
  ParseQuery: { js: "parseQuery($0)", partial: true },
  "Values.Add": { js: "addValue($0, $1, $2)", writes: [0] },
  "Values.Del": { js: "$0.delete($1)", writes: [0] },
  "Values.Encode": "encodeQuery($0)",
  "Values.Get": "firstValue($0, $1)",
  "Values.Has": "$0.has($1)",
  "Values.Set": { js: "$0.set($1, [$2])", writes: [0] },

  PathEscape: "pathEscape($0)",
  PathUnescape: "pathUnescape($0)",
  QueryEscape: "queryEscape($0)",
  QueryUnescape: "queryUnescape($0)",

  Error: { type: "UrlError" },
  "Error.Error": "$0.message",
  "Error.Unwrap": { errorValue: "sometimes" },
};

export const net: Package = {
  Error: { type: "NetError" },
  "Error.Error": "$0.message",
  JoinHostPort: "joinHostPort($0, $1)",
  SplitHostPort: "splitHostPort($0)",
};
