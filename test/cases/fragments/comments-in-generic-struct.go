type S[T any] struct {
// c1
}

func (s *S[T]) A() {}
