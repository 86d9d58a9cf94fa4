package org.ensent.io.internal.format;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.Limits;

/** Unpacks Parquet's pages with neither Hadoop nor native code. */
final class ParquetCodecs implements CompressionCodecFactory {
  private interface Unpacker {
    /** Returns how many bytes it wrote. */
    int unpack(byte[] packed, byte[] page) throws IOException;
  }

  @Override
  public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
    return new Pages(
        switch (codec) {
          case UNCOMPRESSED ->
              (packed, page) -> new ByteArrayInputStream(packed).readNBytes(page, 0, page.length);
          case GZIP -> ParquetCodecs::gunzip;
          case SNAPPY -> with(new SnappyDecompressor());
          case ZSTD -> with(new ZstdDecompressor());
          case LZ4_RAW -> with(new Lz4Decompressor());
          case LZ4 -> ParquetCodecs::unframe;
          default ->
              throw new InputException(
                  "it is compressed with " + codec + "; save it with snappy, zstd or gzip");
        });
  }

  private static Unpacker with(Decompressor codec) {
    return (packed, page) -> codec.decompress(packed, 0, packed.length, page, 0, page.length);
  }

  /**
   * Under this one name, Hadoop writes blocks that start with their two sizes, and others one bare
   * block.
   */
  private static int unframe(byte[] packed, byte[] page) {
    Decompressor codec = new Lz4Decompressor();
    ByteBuffer blocks = ByteBuffer.wrap(packed);
    int written = 0;
    while (blocks.remaining() > 2 * Integer.BYTES) {
      int size = blocks.getInt();
      int packedSize = blocks.getInt();
      if (size < 0
          || size > page.length - written
          || packedSize < 0
          || packedSize > blocks.remaining()) {
        break;
      }
      written += codec.decompress(packed, blocks.position(), packedSize, page, written, size);
      blocks.position(blocks.position() + packedSize);
    }
    return written == page.length
        ? written
        : codec.decompress(packed, 0, packed.length, page, 0, page.length);
  }

  private static int gunzip(byte[] packed, byte[] page) throws IOException {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed), 1 << 16)) {
      int count = in.readNBytes(page, 0, page.length);
      // Reading to the end checks the checksum.
      return in.read() < 0 ? count : -1;
    }
  }

  private record Pages(Unpacker unpacker) implements BytesInputDecompressor {
    @Override
    public BytesInput decompress(BytesInput packed, int size) throws IOException {
      if (size > Limits.UNPACKED_PART) {
        throw new InputException(
            "a page unpacks to more than the limit of "
                + (Limits.UNPACKED_PART >> 20)
                + " MB; it is damaged, or needs saving with smaller pages");
      }
      byte[] page = new byte[size];
      if (size > 0 && unpacker.unpack(packed.toInputStream().readAllBytes(), page) != size) {
        throw InputException.damaged("Parquet");
      }
      return BytesInput.from(page);
    }

    @Override
    public void decompress(ByteBuffer packed, int packedSize, ByteBuffer page, int size)
        throws IOException {
      BytesInput input = BytesInput.from(packed.slice(packed.position(), packedSize));
      page.put(decompress(input, size).toInputStream().readAllBytes());
    }

    @Override
    public void release() {}
  }

  @Override
  public BytesInputCompressor getCompressor(CompressionCodecName codec) {
    throw new UnsupportedOperationException("Ensent writes no Parquet");
  }

  @Override
  public void release() {}
}
