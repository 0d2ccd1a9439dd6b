func Chain(steps ...Step) Step {
	return func(job *Job) error {
		for _, step := range steps {
			if err := step(job); err != nil {
				return err
			}
		}
		return nil
	}
}

func first(lookup Lookup) string {
	lookup = func() ([]byte, error) { return nil, nil }
	data, err := lookup()
	if err != nil {
		panic(err)
	}
	return string(data)
}
