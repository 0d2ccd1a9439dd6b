// The length is declared elsewhere.
const digest: number[] = [];
fill(digest);

// assumed, line 2: Not in the snippet, so declared from how they are used: DigestSize, fill.
// differs, line 2: The value of DigestSize is not in the snippet, so this array is taken for a slice, and starts empty.