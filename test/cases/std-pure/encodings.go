package main

import (
	"bytes"
	"crypto/hmac"
	"crypto/md5"
	"crypto/sha256"
	"encoding/base64"
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"hash/crc32"
	"html"
	"io"
	"os"
	"path/filepath"
)

type Header struct {
	Version uint16
	Offset  int32
	Scale   float32
	Flags   [2]byte
}

func main() {
	secret := []byte("key?>")
	token := base64.URLEncoding.EncodeToString(secret)
	decoded, err := base64.StdEncoding.DecodeString(token)
	fmt.Println(token, decoded, err, base64.StdEncoding.WithPadding(base64.NoPadding).EncodeToString(secret))
	encoder := base64.NewEncoder(base64.StdEncoding, os.Stdout)
	encoder.Write(secret)
	encoder.Close()
	fmt.Println()

	sum := sha256.Sum256(secret)
	fmt.Println(hex.EncodeToString(sum[:4]), crc32.ChecksumIEEE(secret))
	digest := md5.New()
	io.WriteString(digest, "abc")
	mac := hmac.New(sha256.New, secret)
	mac.Write([]byte("message"))
	fmt.Printf("%x %x\n", digest.Sum(nil), mac.Sum(nil))

	var wire bytes.Buffer
	binary.Write(&wire, binary.LittleEndian, Header{2, -3, 1.5, [2]byte{7, 8}})
	fmt.Print(hex.Dump(wire.Bytes()))
	var header Header
	fmt.Println(binary.Read(&wire, binary.LittleEndian, &header), header.Offset)
	fmt.Println(header, binary.Read(&wire, binary.LittleEndian, &header))
	frame := make([]byte, 6)
	binary.BigEndian.PutUint32(frame[2:], 70000)
	fmt.Println(frame, binary.BigEndian.Uint16(frame[4:]))

	file := filepath.Join("a", "..", "b", "c.tar.gz")
	fmt.Println(filepath.Dir(file), filepath.Base(file), filepath.Ext(file), html.EscapeString(`<a b="'">`))
}
