type JamError struct {
	Tray int
}

func feed(tray int) error {
	return &JamError{Tray: tray}
}

var jam *JamError
if err := feed(2); errors.As(err, &jam) {
	fmt.Println("clear tray", jam.Tray)
}
feed() // does not compile
