export interface Tags {
  names: Map<string, object>;
}

function main(): void {
  const tags: Tags = { names: new Map<string, object>([["go", {}]]) };
  tags.names.set("ts", {});
  console.log(show(tags, tagsType));
}
