for parcel := range arrivals {
	weights[parcel.Label] += parcel.Grams
}
for label, grams := range weights {
	fmt.Println(label, grams)
}
for i := range numLanes {
	lanes[i] = "open"
}
if _, ok := blocked[i]; ok || slices.Contains(closedDays, "Sunday") {
	*waiting = 0
}
