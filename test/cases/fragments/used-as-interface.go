// The crate is a Reader, with more to it.
size, err := io.Copy(os.Stdout, crate)
if err != nil {
	log.Fatal(err)
}
crate.Seal(size)

depot := findDepot("north")
depot.Open()
var nearest *maps2.Depot = depot
nearest.Close()
log.Fatal(gateway.Serve(":7000"))
