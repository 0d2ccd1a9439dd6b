if len(guests) < min || len(guests) > max {
	return error
}
return nil
