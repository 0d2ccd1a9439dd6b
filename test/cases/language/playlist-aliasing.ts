function removeAt(tracks: string[], i: number): string[] {
  return append(subslice(tracks, 0, i), tracks.slice(i + 1), {
    bytes: 16,
    zero: () => "",
  });
}

function main(): void {
  const album = ["intro", "tide", "ember", "north", "outro"];
  let middle = subslice(album, 1, 3);
  middle[0] = "tide (live)";
  console.log(`[${album.join(" ")}] ${middle.length} ${cap(middle)}`);

  middle = append(middle, ["bonus"], { bytes: 16, zero: () => "" });
  console.log(`[${album.join(" ")}]`);

  const backup = new Array<string>(album.length).fill("");
  console.log("copied", copy(backup, album));
  const shorter = removeAt(album, 0);
  console.log(
    `[${shorter.join(" ")}] [${album.join(" ")}] [${backup.join(" ")}]`,
  );

  const guarded = append(subslice(backup, 0, 2, 2), ["remix"], { bytes: 16 });
  guarded[0] = "skit";
  console.log(`[${guarded.join(" ")}] [${backup.join(" ")}]`);
}
