package main

import (
	"fmt"
	"log"
	"net/url"
)

func main() {
	u, err := url.Parse("https://ann:s%40fe@shop.test:8443/a%2Fb/caf%C3%A9?q=x+y&q=z#top")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(u.Scheme, u.Host, u.Hostname(), u.Port(), u.Path, u.EscapedPath(), u.Fragment)
	password, isSet := u.User.Password()
	fmt.Println(u.User.Username(), password, isSet, u.Redacted())

	query := u.Query()
	query.Set("page", "2 & 3")
	query.Add("q", "é")
	query.Del("absent")
	u.RawQuery = query.Encode()
	fmt.Println(u, query.Get("q"), query["q"], query.Has("none"))

	next, _ := u.Parse("../up?x")
	fmt.Println(next.String())
	built := url.URL{Scheme: "http", Host: "docs.test", Path: "a b"}
	fmt.Println(built.String(), built.JoinPath("c", "../d/"))
	fmt.Println(url.Values{"b": {"1"}, "a": {"2", "3"}}.Encode())

	for _, bad := range []string{"http://a b/", ":x", "http://host:port", "/%zz"} {
		_, err := url.Parse(bad)
		fmt.Println(err)
	}
}
