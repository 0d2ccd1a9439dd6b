export interface Post {
  tags: string[];
}

function main(): void {
  const post: Post = { tags: ["go", "ts", "rust"] };
  const saved = { ...post };
  post.tags = append(subslice(post.tags, 0, 1), post.tags.slice(2), {
    bytes: 16,
  });
  console.log(`[${post.tags.join(" ")}] [${saved.tags.join(" ")}]`);
}
