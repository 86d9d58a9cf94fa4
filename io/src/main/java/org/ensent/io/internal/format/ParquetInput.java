package org.ensent.io.internal.format;

import java.io.FilterInputStream;
import java.io.IOException;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;

/** A part, as Parquet's library wants it. */
record ParquetInput(Part part) implements InputFile {
  @Override
  public long getLength() {
    return part.size();
  }

  @Override
  public SeekableInputStream newStream() throws IOException {
    Reopening stream = new Reopening(part);
    return new DelegatingSeekableInputStream(stream) {
      @Override
      public long getPos() {
        return stream.position;
      }

      @Override
      public void seek(long position) throws IOException {
        stream.moveTo(position);
      }
    };
  }

  /** It seeks by opening the part again. */
  private static final class Reopening extends FilterInputStream {
    private final Part part;
    private long position;

    Reopening(Part part) throws IOException {
      super(Sources.buffered(part.open(0)));
      this.part = part;
    }

    void moveTo(long offset) throws IOException {
      if (offset != position) {
        in.close();
        in = Sources.buffered(part.open(offset));
        position = offset;
      }
    }

    @Override
    public int read() throws IOException {
      position++;
      return in.read();
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int count = in.read(target, offset, length);
      position += Math.max(0, count);
      return count;
    }
  }
}
