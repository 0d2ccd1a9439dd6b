package main

import (
	"encoding/binary"
	"fmt"
	"hash/fnv"
	"math"
	"math/bits"
	"strconv"
)

func main() {
	largest, _ := strconv.ParseUint("18446744073709551615", 10, 64)
	fmt.Println(largest, bits.OnesCount64(largest))
	id, _ := strconv.ParseInt("9007199254740993", 10, 64)
	fmt.Println(strconv.FormatInt(id, 16))

	h := fnv.New64a()
	h.Write([]byte("shard"))
	fmt.Println(h.Sum64(), h.Sum64()%16)

	pattern := math.Float64bits(0.1)
	fmt.Printf("%x %v\n", pattern, math.Float64frombits(pattern+1))
	fmt.Println(bits.Reverse64(3), bits.RotateLeft8(0x81, 1), bits.Len(255), bits.TrailingZeros32(0))
	fmt.Println(bits.Mul64(largest, 3))
	fmt.Println(binary.BigEndian.Uint64([]byte{255, 0, 0, 0, 0, 0, 0, 1}))
}
