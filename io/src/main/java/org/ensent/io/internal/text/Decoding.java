package org.ensent.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * From bytes to text: byte-order marks, UTF-16 and Windows-1252. The libraries that detect a
 * character set fail on tables, which hold few words: ICU takes UTF-8 with one accent for Latin-1,
 * and juniversalchardet misses UTF-16 that has no mark.
 */
public final class Decoding {
  private static final int BUFFER = 1 << 16;
  private static final int PEEK = 256;

  private Decoding() {}

  /** The stream must support marks. */
  public static Reader open(InputStream in, @Nullable Charset given) throws IOException {
    Charset charset = given != null ? given : wideCharset(peek(in));
    return charset == null
        ? new Utf8OrWindows1252(in)
        : new InputStreamReader(in, charset.newDecoder());
  }

  private static @Nullable Charset wideCharset(byte[] head) {
    if (startsWith(head, 0xff, 0xfe, 0, 0) || startsWith(head, 0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32");
    } else if (startsWith(head, 0xff, 0xfe) || startsWith(head, 0xfe, 0xff)) {
      return StandardCharsets.UTF_16;
    }
    // With no mark, UTF-16 shows in the zero byte beside each digit.
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= head.length / 4) {
      return null;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  private static byte[] peek(InputStream in) throws IOException {
    in.mark(PEEK);
    byte[] head = in.readNBytes(PEEK);
    in.reset();
    return head;
  }

  private static boolean startsWith(byte[] head, int... prefix) {
    return head.length >= prefix.length
        && IntStream.range(0, prefix.length).allMatch(i -> (head[i] & 0xff) == prefix[i]);
  }

  /**
   * Reads as Windows-1252 each byte that is not UTF-8: the first may come at any depth in a stream.
   */
  private static final class Utf8OrWindows1252 extends Reader {
    private final InputStream in;
    private final CharsetDecoder decoder = UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
    private boolean ended;

    Utf8OrWindows1252(InputStream in) {
      this.in = in;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
      while (!chars.hasRemaining()) {
        if (ended) {
          return -1;
        }
        refill();
      }
      int count = Math.min(length, chars.remaining());
      chars.get(target, offset, count);
      return count;
    }

    @SuppressWarnings("ByteBufferBackingArray")
    private void refill() throws IOException {
      bytes.compact();
      int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
      ended = count < 0;
      bytes.position(bytes.position() + Math.max(0, count)).flip();
      chars.clear();
      while (decoder.decode(bytes, chars, ended).isError()) {
        chars.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
      }
      chars.flip();
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
