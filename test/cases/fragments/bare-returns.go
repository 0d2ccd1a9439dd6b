if cached {
	return lookUp(code)
}
if code == "" {
	return nil, ErrNoCode
}
return fares.Quote(code)
