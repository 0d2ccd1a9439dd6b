import { err, ok, type Result } from "neverthrow";

export class Device {
  constructor(public name: string) {}

  release(): void {
    console.log("release", this.name);
  }
}

function acquire(name: string): Result<Device, Error> {
  if (name === "hdmi-2") {
    return err(new Error(`${name} is not connected`));
  }
  console.log("acquire", name);
  return ok(new Device(name));
}

function record(source: string): Result<void, Error> {
  return safeTryDefer(function* (defer) {
    const mic = yield* acquire("microphone");
    defer(() => mic.release());

    const disk = yield* acquire("disk");
    defer(() => disk.release());

    const video = yield* acquire(source).mapErr(context("video source"));
    defer(() => video.release());

    console.log("recording from", video.name);
    return ok();
  });
}

function main(): void {
  try {
    for (const source of ["hdmi-1", "hdmi-2", "webcam"]) {
      const result = record(source);
      if (result.isErr()) {
        console.log("stopping:", result.error.message);
        fatal(result.error.message);
      }
    }
  } finally {
    console.log("studio closed");
  }
}
