package org.ensent.io.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.ensent.io.internal.table.ColumnNames;
import org.ensent.io.internal.table.InputException;
import org.ensent.io.internal.table.Limits;
import org.ensent.io.internal.table.TableBuilder;

/** A zip archive: an xlsx workbook, NumPy's npz, or one packed file of another format. */
final class Archive {
  /** A small archive may inflate to this, however well it is packed. */
  private static final long ALWAYS_ALLOWED = 16 << 20;

  private Archive() {}

  static void read(Path file, TableBuilder table) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      requireBounded(zip, Math.max(ALWAYS_ALLOWED, Limits.INFLATION * Files.size(file)));
      List<String> names =
          zip.stream()
              .map(ZipEntry::getName)
              .filter(name -> !name.matches("__MACOSX/.*|.*/"))
              .toList();
      Optional<String> book =
          names.stream().filter(name -> name.matches("(?i).*workbook\\d*\\.xml")).findFirst();
      if (book.isPresent()) {
        new Workbook(zip, plain(book.get())).read(table);
      } else if (!names.isEmpty() && names.stream().allMatch(name -> name.endsWith(".npy"))) {
        readArrays(
            zip, names.stream().map(name -> name.replaceFirst("\\.npy$", "")).toList(), table);
      } else if (names.size() == 1) {
        try (InputStream in = open(zip, names.get(0))) {
          Formats.readUnpacked(in, table);
        }
      } else {
        throw new InputException(
            "it is a zip archive of several files, and no xlsx workbook; unpack it, or save it as"
                + " CSV");
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw new InputException(
          "the workbook or archive is cut short or damaged; fetch it again, or open it and save it"
              + " as CSV");
    }
  }

  static InputStream open(ZipFile zip, String name) throws IOException {
    return Sources.buffered(
        zip.getInputStream(find(zip, name).orElseThrow(() -> new ZipException(name))));
  }

  /** Writers spell a part's name in their own ways. */
  static Optional<ZipEntry> find(ZipFile zip, String name) {
    String wanted = plain(name);
    return Optional.ofNullable(zip.getEntry(name))
        .or(
            () ->
                zip.stream()
                    .filter(entry -> plain(entry.getName()).equalsIgnoreCase(wanted))
                    .findFirst());
  }

  private static String plain(String name) {
    return ("/" + name.replace('\\', '/'))
        .replaceAll("/\\.?(?=/)", "")
        .replaceAll("/[^/]+/\\.\\.(?=/)", "")
        .substring(1);
  }

  private static void readArrays(ZipFile zip, List<String> names, TableBuilder table)
      throws IOException {
    List<String> chosen =
        table
            .options()
            .sheet()
            .map(asked -> List.of(names.get(position(asked, names))))
            .orElse(names);
    for (String name : chosen) {
      try (InputStream in = open(zip, name + ".npy")) {
        NumpyArray.read(in, chosen.size() == 1 ? "" : name, table);
      }
    }
  }

  /** Of a sheet or an array, by its name or its number. */
  static int position(String asked, List<String> names) {
    return IntStream.concat(
            IntStream.range(0, names.size())
                .filter(i -> names.get(i).strip().equalsIgnoreCase(asked.strip())),
            IntStream.range(0, names.size()).filter(i -> asked.equals(Integer.toString(i + 1))))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "there is no sheet '%s'. The sheets are %s."
                        .formatted(asked, ColumnNames.listed(names))));
  }

  /** Counts what each part really inflates to, since the sizes that an archive states can lie. */
  private static void requireBounded(ZipFile zip, long most) throws IOException {
    long allowed = most;
    byte[] buffer = new byte[1 << 16];
    for (ZipEntry entry : Collections.list(zip.entries())) {
      // Sheets stream, but the other XML parts are held in memory.
      boolean held =
          plain(entry.getName()).matches("(?i)(?!.*(sheets/|pivot|calcChain)).*\\.(xml|rels)");
      CRC32 checksum = new CRC32();
      long size = 0;
      try (InputStream in = zip.getInputStream(entry)) {
        for (int count; (count = in.read(buffer)) >= 0; ) {
          checksum.update(buffer, 0, count);
          size += count;
          if (size > allowed || (held && size > Limits.UNPACKED_PART)) {
            throw new InputException(
                "it inflates past the limit of "
                    + Limits.INFLATION
                    + " times its size, or of "
                    + (Limits.UNPACKED_PART >> 20)
                    + " MB of text and styles; if you trust it, open it and save it as CSV");
          }
        }
      }
      if (checksum.getValue() != entry.getCrc()) {
        throw new ZipException(entry.getName());
      }
      allowed -= size;
    }
  }
}
