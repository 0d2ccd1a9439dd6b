ledger, err := books.Open(year)
if err != nil {
	return nil, err
}
...
if err != nil {
	return nil, fmt.Errorf("closing entries: %w", err)
}
return ledger, nil
