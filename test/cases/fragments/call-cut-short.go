func invite(id int) error {
	if err := send(id); err != nil {
		return fmt.Errorf(
