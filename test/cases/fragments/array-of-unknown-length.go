// The length is declared elsewhere.
var digest [DigestSize]byte
fill(digest[:])
