package main

import (
	"encoding/json"
	"fmt"
	"time"
)

type Booking struct {
	Start time.Time     `json:"start"`
	Stay  time.Duration `json:"stay"`
}

func main() {
	start, err := time.Parse(time.DateOnly, "2024-01-31")
	if err != nil {
		panic(err)
	}
	booking := Booking{Start: start, Stay: 36*time.Hour + 90*time.Second}
	end := booking.Start.Add(booking.Stay)
	fmt.Println(booking, end.Weekday(), end.Month(), int(end.Month()))
	fmt.Printf("%s %v %d %.1f\n", end.Format(time.Kitchen), end.Sub(start), time.March, booking.Stay.Hours())
	fmt.Println(start.AddDate(0, 1, 0).Format("Jan _2"), booking.Stay/7, time.Duration(1.5*float64(time.Second)))

	switch end.Weekday() {
	case time.Saturday, time.Sunday:
		fmt.Println("weekend")
	default:
		fmt.Println("weekday")
	}

	text, _ := json.Marshal(booking)
	var back Booking
	fmt.Println(string(text), json.Unmarshal(text, &back), back.Start.Equal(start))

	var never time.Time
	visits := map[time.Time]int{start: 1}
	visits[end.Add(-booking.Stay)]++
	fmt.Println(never.IsZero(), never == time.Time{}, len(visits), visits[start])

	if _, err := time.ParseDuration("3 days"); err != nil {
		fmt.Println(err)
	}
	year, month, day := end.In(time.FixedZone("West", -13*3600)).Date()
	fmt.Println(year, month, day, time.Since(start) > 0)
}
