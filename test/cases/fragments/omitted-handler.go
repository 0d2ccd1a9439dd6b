var methods = []string{http.MethodGet}

type hello struct{}

func serve() {
	conn, err := dial(methods)
	if err != nil {
		// handle error
	}
	conn.Ping()
	http.Handle("/", &hello{})
}
