package org.ensent.cli.input.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.ensent.cli.input.ColumnNames;
import org.ensent.cli.input.InputException;
import org.ensent.cli.input.Limits;
import org.ensent.cli.input.Notation;
import org.ensent.cli.input.TableBuilder;
import org.ensent.cli.input.text.DelimitedText;

/** Reads one sheet of an xlsx workbook. Its titles, header and totals are found as in text. */
final class Workbook {
  /** Enough rows to tell the data from a cover sheet or a summary. */
  private static final int ROWS_SURVEYED = 5000;

  /** A small workbook may inflate to this, however well it is packed. */
  private static final long ALWAYS_ALLOWED = 16 << 20;

  /** What the first rows of a sheet hold. */
  private record Survey(Sheet sheet, long numbers, int width) {}

  private Workbook() {}

  static void read(Path file, TableBuilder table) {
    try {
      requireBounded(file);
      try (ReadableWorkbook book =
          new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
        Survey chosen = choose(book.getSheets().toList(), table);
        try (Stream<Row> rows = chosen.sheet.openStream()) {
          DelimitedText.read(
              new SheetText(rows.iterator(), chosen.width, book.isDate1904()),
              Optional.of(','),
              table);
        }
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          "the workbook is cut short or damaged; fetch it again, or open it and save it as CSV");
    }
  }

  /** Counts what each part really inflates to, since the sizes that an archive states can lie. */
  private static void requireBounded(Path file) throws IOException {
    long allowed = Math.max(ALWAYS_ALLOWED, Limits.INFLATION * Files.size(file));
    byte[] buffer = new byte[1 << 16];
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (zip.stream().noneMatch(entry -> entry.getName().matches("(?i).*workbook\\d*\\.xml"))) {
        throw new InputException(
            "it is a zip archive, and no xlsx workbook; unpack it, or save it as CSV");
      }
      for (ZipEntry entry : Collections.list(zip.entries())) {
        // Sheets stream, but the other XML parts are held in memory.
        boolean held =
            entry.getName().matches("(?i)(?!.*(sheets/|pivot|calcChain)).*\\.(xml|rels)");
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

  private static Survey choose(List<Sheet> sheets, TableBuilder table) throws IOException {
    List<String> names = sheets.stream().map(Sheet::getName).toList();
    Optional<String> asked = table.options().sheet();
    if (asked.isPresent()) {
      return survey(sheets.get(position(asked.get(), names)));
    }
    List<Survey> surveys = new ArrayList<>();
    for (Sheet sheet : sheets) {
      surveys.add(survey(sheet));
    }
    Survey best =
        Collections.max(
            surveys,
            Comparator.comparing(
                    (Survey s) ->
                        s.numbers > 0 && s.sheet.getVisibility() == SheetVisibility.VISIBLE)
                .thenComparingLong(Survey::numbers));
    if (sheets.size() > 1) {
      table.note(
          "Read the sheet '"
              + best.sheet.getName()
              + "', of "
              + ColumnNames.listed(names)
              + "; --sheet chooses another.");
    }
    return best;
  }

  private static int position(String asked, List<String> names) {
    return IntStream.concat(
            IntStream.range(0, names.size())
                .filter(i -> names.get(i).strip().equalsIgnoreCase(asked.strip())),
            IntStream.range(0, names.size()).filter(i -> asked.equals(Integer.toString(i + 1))))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "there is no sheet '"
                        + asked
                        + "'. The sheets are "
                        + ColumnNames.listed(names)
                        + "."));
  }

  private static Survey survey(Sheet sheet) throws IOException {
    long numbers = 0;
    int width = 0;
    try (Stream<Row> rows = sheet.openStream()) {
      for (Iterator<Row> some = rows.limit(ROWS_SURVEYED).iterator(); some.hasNext(); ) {
        for (Cell cell : some.next()) {
          if (cell != null && (cell.getValue() != null || cell.getFormula() != null)) {
            numbers += Notation.isNumber(cell.getText()) ? 1 : 0;
            width = Math.max(width, cell.getColumnIndex() + 1);
          }
        }
      }
    }
    return new Survey(sheet, numbers, width);
  }
}
