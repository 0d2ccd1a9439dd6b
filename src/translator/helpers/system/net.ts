import { err, ok, type Result } from "neverthrow";

/** What a failure of the network can tell. */
export interface NetError extends Error {
  timeout(): boolean;
  temporary(): boolean;
}

export function splitHostPort(address: string): Result<[host: string, port: string], Error> {
  const fail = (why: string): Result<never, Error> =>
    err(new Error(address ? `address ${address}: ${why}` : why));
  const colon = address.lastIndexOf(":");
  if (colon < 0) return fail("missing port in address");
  let host = address.slice(0, colon);
  if (address.startsWith("[")) {
    const end = address.indexOf("]");
    if (end < 0) return fail("missing ']' in address");
    if (end + 1 !== colon)
      return fail(address[end + 1] === ":" ? "too many colons in address" : "missing port in address");
    host = address.slice(1, end);
  } else if (host.includes(":")) return fail("too many colons in address");
  const port = address.slice(colon + 1);
  const stray = ["[", "]"].find((bracket) => (host + port).includes(bracket));
  return stray ? fail(`unexpected '${stray}' in address`) : ok([host, port]);
}

export function joinHostPort(host: string, port: string): string {
  return host.includes(":") ? `[${host}]:${port}` : `${host}:${port}`;
}
