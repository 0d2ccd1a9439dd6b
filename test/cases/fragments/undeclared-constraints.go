func Total[N constraints.Integer](parts []N) (sum N) {
	for _, part := range parts {
		sum += part
	}
	return sum
}

func Twice[N Number](n N) N { return n + n }

func Label[T Named](item T) string { return item.Name() }
