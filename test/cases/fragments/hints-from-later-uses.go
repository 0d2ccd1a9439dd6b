head := trim(data[:offset])
if data[head] == ',' {
	packet.Sequence = 1
	packet.Sequence = binary.BigEndian.Uint64(raw) * 0x9e3779b97f4a7c15
}
client := &http.Client{Transport: &Recorder{Next: nil}}
each(func(key int) (delete, stop bool) { return key == 0, false })
