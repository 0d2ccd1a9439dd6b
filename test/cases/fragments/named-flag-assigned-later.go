func methodOf(table map[string]Value, name string) (isExported, ok bool) {
	value, ok := table[name]
	if !ok {
		return false, false
	}
	var method *Method
	method, ok = value.Inner().(*Method)
	if !ok {
		return false, false
	}
	return method.Exported(), true
}

func (s Stamp) Attr(name string) (Attr, error) {
	text, err := s[0].MarshalText()
	return Attr{Name: name, Value: string(text)}, err
}
