import type { Package } from "../table.ts";
import { fillingMethods, partialMethods, sameTypes, sameValues } from "./rows.ts";

export const io: Package = {
  ...sameTypes("Reader Writer Closer Seeker ReaderAt WriterAt ReaderFrom WriterTo StringWriter"),
  ...sameTypes("ReadWriter ReadCloser WriteCloser ReadWriteCloser ReadSeeker ReadSeekCloser WriteSeeker"),
  ...sameTypes("ReadWriteSeeker ByteScanner ByteWriter RuneReader RuneScanner"),
  ByteReader: { type: "ByteSource" },
  ...fillingMethods("Reader.Read ReaderAt.ReadAt"),
  ...partialMethods("Writer.Write WriterAt.WriteAt ReaderFrom.ReadFrom WriterTo.WriteTo"),

  ...sameValues("EOF ErrUnexpectedEOF ErrShortWrite ErrShortBuffer ErrNoProgress ErrClosedPipe"),
  ...sameValues("SeekStart SeekCurrent SeekEnd"),
  Discard: "discard",

  Copy: { js: "copyStream($0, $1)", partial: true },
  CopyBuffer: { js: "copyBuffer($0, $1, $2)", partial: true },
  CopyN: { js: "copyN($0, $1, $2)", partial: true },
  ReadAll: { js: "readAll($0)", partial: true },
  ReadAtLeast: { js: "readAtLeast($0, $1, $2)", partial: true, writes: [1] },
  ReadFull: { js: "readFull($0, $1)", partial: true, writes: [1] },
  WriteString: { js: "writeString($0, $1)", partial: true },

  LimitReader: "new LimitedReader($0, $1)",
  MultiReader: "multiReader(...$0)",
  MultiWriter: "multiWriter(...$0)",
  NopCloser: "nopCloser($0)",
  TeeReader: "teeReader($0, $1)",
  NewSectionReader: "new SectionReader($0, $1, $2)",
  NewOffsetWriter: "new OffsetWriter($0, $1)",
  ...sameTypes("LimitedReader SectionReader OffsetWriter PipeReader PipeWriter"),
  ...fillingMethods("LimitedReader.Read SectionReader.Read SectionReader.ReadAt PipeReader.Read"),
  Pipe: {
    js: "makePipe()",
    differs:
      "A write to this pipe never waits, and a read fails if its writer is waiting for something else.",
  },
};

export const ioutil: Package = {
  Discard: io.Discard,
  NopCloser: io.NopCloser,
  ReadAll: io.ReadAll,
  ReadDir: "readDirInfo($0)",
  ReadFile: "readFile($0)",
  TempDir: "makeTempDir($0, $1)",
  TempFile: "createTemp($0, $1)",
  WriteFile: "writeFile($0, $1, $2)",
};

export const iotest: Package = {
  ErrReader: "failingReader($0)",
  HalfReader: "shortReader($0, (wanted) => Math.ceil(wanted / 2))",
  OneByteReader: "shortReader($0, () => 1)",
};
