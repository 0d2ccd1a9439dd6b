import type { Result } from "neverthrow";

export declare function readManifest(name: string): Result<Manifest, Error>;

class Manifest {
  validate(): Result<void, Error> {
    return omitted();
  }
}

// assumed, line 2: Not in the snippet, so declared from how it is used: Manifest.