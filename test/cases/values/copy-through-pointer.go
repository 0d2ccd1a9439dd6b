package main

import "fmt"

type Post struct{ tags []string }

func main() {
	post := &Post{[]string{"go", "ts", "rust"}}
	saved := *post
	post.tags = append(post.tags[:1], post.tags[2:]...)
	fmt.Println(post.tags, saved.tags)
}
